% A ground query has no variable to wait on.
% RUN: %alike --passes=freeze
%! alike: passes_through(z)
%! alike: long(6)
route(_, X, X, [X]).
route(G, X, Y, [X|P]) :- member(X-Z, G), route(G, Z, Y, P).

passes_through(Town) :- route([a-b, b-c], a, c, P), member(Town, P).

steps(1, 0).
steps(N, S) :- N > 1, N mod 2 =:= 0, M is N // 2, steps(M, T), S is T+1.
steps(N, S) :- N > 1, N mod 2 =:= 1, M is 3*N+1, steps(M, T), S is T+1.

long(N) :- steps(N, S), S > 100.
