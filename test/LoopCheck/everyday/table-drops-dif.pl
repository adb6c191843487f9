% A test sees the caller's constraint.
% RUN: %alike --passes=loopcheck
%! alike: setof(X-Y, open_route(X, Y), L)
edge(a, b).
edge(b, c).
edge(depot, depot).

route(X, Y) :- X \= depot, edge(X, Y).
route(X, Y) :- X \= depot, edge(X, Z), route(Z, Y).

open_route(X, Y) :- dif(X, depot), route(X, Y).
