sum(A+B) --> sum(A), [+, B].
sum(A) --> [A].

factorial(0, 1).
factorial(N, F) :- N > 0, M is N-1, factorial(M, G), F is N*G.

road(a, b).
road(b, a).
road(b, c).
reach(X, Y) :- road(X, Y).
reach(X, Y) :- road(X, Z), reach(Z, Y).
