:- dynamic link/2.
connected(A, B) :- link(A, B).
connected(A, B) :- connected(A, M), connected(M, B).
%% benchmark
tabled([connected/2]).
sizes([100, 1000, 10000]).
query(N, distinct(To, connected(0, To))) :-
    forall(( between(1, N, I), member(K, [1, 3]) ),
           ( A is I-1, B is (K*A+1) mod N, assertz(link(A, B)) )).
by_hand(distinct(B, connected(A, B))) :- reach(A, B).
:- table reach/2.
reach(A, B) :- link(A, B).
reach(A, B) :- reach(A, M), link(M, B).
