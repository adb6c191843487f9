% ~@ runs a goal.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(1)
p(X) :- format("a~@b~n", [show(X)]).
show(X) :- write(X).
