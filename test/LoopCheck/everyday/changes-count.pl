% A search that ends keeps its repeated answers.
% RUN: %alike --passes=loopcheck
%! alike: routes(a, e, N)
%! alike: ways(N)
edge(a, b).
edge(a, c).
edge(b, d).
edge(c, d).
edge(d, e).
edge(x, x).

path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).

routes(X, Y, N) :- aggregate_all(count, path(X, Y), N).

climb(0).
climb(N) :- N =\= 0, member(K, [1,2]), K =< N, M is N-K, climb(M).

ways(N) :- aggregate_all(count, climb(5), N).
