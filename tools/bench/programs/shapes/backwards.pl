add(z, N, N).
add(s(A), B, s(C)) :- add(A, B, C).
square(z, z).
square(s(N), s(S)) :- square(N, T), add(N, T, U), add(N, U, S).
%% benchmark
tabled([square/2]).
sizes([10, 100, 1000]).
query(N, square(_, Square)) :-
    Count is N*N,
    length(Links, Count),
    foldl([_, Inner, s(Inner)]>>true, Links, z, Square).
by_hand(square(N, S)) :- root(S, z, N).
root(z, N, N).
root(s(S), M, N) :- add(M, T, S), add(M, U, T), root(U, s(M), N).
