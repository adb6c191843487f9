% A frozen goal runs after the clause that posted it.
% RUN: %alike --passes=freeze
%! alike: t(X)
nat(0).
nat(s(X)) :- nat(X).

later(V, G) :- freeze(V, G).

t(X) :- later(V, nat(X)), V = go, !.
