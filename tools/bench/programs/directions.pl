app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).

add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

triangle(0, 0).
triangle(s(N), T) :- triangle(N, Smaller), add(s(N), Smaller, T).

mirror(tip, tip).
mirror(fork(L, R), Mirrored) :- mirror(L, ML), mirror(R, MR), Mirrored = fork(MR, ML).

peano(0, 0) :- !.
peano(N, s(P)) :- M is N-1, peano(M, P).

tree(0, tip) :- !.
tree(N, fork(T, T)) :- M is N-1, tree(M, T).

% benchmark(Name, Forwards, Backwards). As written, each backward call hangs.
benchmark('naive reverse of 100 elements', nrev(List, _), nrev(_, List)) :-
    numlist(1, 100, List).
benchmark('the 20th triangular number', triangle(N, _), triangle(_, T)) :-
    peano(20, N),
    peano(210, T).
benchmark('mirroring a tree of 1,024 tips', mirror(Tree, _), mirror(_, Tree)) :-
    tree(10, Tree).
