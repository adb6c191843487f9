% The common predicates of library(lists), for the analyses and the engine.
%
% Each definition has the answers of SWI-Prolog's, as often, and ends left to
% right only where that one does. A call proved to end runs SWI-Prolog's own
% code; other calls run code made from these clauses.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

prefix([], _).
prefix([X|Xs], [X|Ys]) :- prefix(Xs, Ys).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

last([X], X).
last([_, Y|Ys], X) :- last([Y|Ys], X).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

reverse(Xs, Ys) :- '$reverse'(Xs, Ys, [], Ys).

'$reverse'([], [], Ys, Ys).
'$reverse'([X|Xs], [_|Bound], Seen, Ys) :- '$reverse'(Xs, Bound, [X|Seen], Ys).

permutation(Xs, Ys) :- same_length(Xs, Ys), '$permute'(Xs, Ys).

'$permute'([], []).
'$permute'(Xs, [Y|Ys]) :- select(Y, Xs, Rest), '$permute'(Rest, Ys).

nth0(0, [X|_], X).
nth0(N, [_|Xs], X) :- nth0(M, Xs, X), N is M+1.

nth1(1, [X|_], X).
nth1(N, [_|Xs], X) :- nth1(M, Xs, X), N is M+1.

sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).

'$sum'([], Sum, Sum).
'$sum'([X|Xs], Sum0, Sum) :- Sum1 is Sum0+X, '$sum'(Xs, Sum1, Sum).

maplist(_, []).
maplist(G, [A|As]) :- call(G, A), maplist(G, As).

maplist(_, [], []).
maplist(G, [A|As], [B|Bs]) :- call(G, A, B), maplist(G, As, Bs).

maplist(_, [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs]) :- call(G, A, B, C), maplist(G, As, Bs, Cs).

maplist(_, [], [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs], [D|Ds]) :-
    call(G, A, B, C, D),
    maplist(G, As, Bs, Cs, Ds).

foldl(_, [], V, V).
foldl(G, [A|As], V0, V) :- call(G, A, V0, V1), foldl(G, As, V1, V).

foldl(_, [], [], V, V).
foldl(G, [A|As], [B|Bs], V0, V) :-
    call(G, A, B, V0, V1),
    foldl(G, As, Bs, V1, V).
