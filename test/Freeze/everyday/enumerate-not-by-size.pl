% Enumeration gives the shortest answer first.
% RUN: %alike --passes=freeze --on-unbounded=enumerate
%! alike: once(shortest(a, c, P))
edge(a, b).
edge(b, a).
edge(b, c).

path(X, X, []).
path(X, Y, [Z|P]) :- edge(X, Z), path(Z, Y, P).

shortest(X, Y, P) :- length(P, _), path(X, Y, P).
