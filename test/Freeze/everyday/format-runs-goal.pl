% ~@ runs a goal.
% RUN: %alike --passes=freeze
%! alike: t
nat(0).
nat(s(X)) :- nat(X).

t :- format("~@~n", [(nat(X), write(X))]).
