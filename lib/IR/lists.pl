% The common predicates of library(lists), for the analyses and the engine.
%
% Each definition has the answers of SWI-Prolog's, as often and in the same
% order, and ends left to right only where that one does. A call proved to end
% runs SWI-Prolog's own code; other calls run code made from these clauses.
%
% '$domain'((Head :- Test)): the clauses stand only for calls that pass Test.
% Any other call runs SWI-Prolog's code, which then ends or raises its error.
% '$meaning'((Helper :- Goals)): how a waiting call of Helper is shown.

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

'$meaning'(('$reverse'(Xs, Bound, Seen, Ys) :-
    same_length(Xs, Bound), reverse(Xs, Front), append(Front, Seen, Ys))).
'$reverse'([], [], Ys, Ys).
'$reverse'([X|Xs], [_|Bound], Seen, Ys) :- '$reverse'(Xs, Bound, [X|Seen], Ys).

'$domain'((permutation(Xs, Ys) :-
    '$skip_list'(_, Xs, XTail), var(XTail), '$skip_list'(_, Ys, YTail), var(YTail))).
permutation(Xs, Ys) :- same_length(Xs, Ys), '$permute'(Xs, Ys).

'$meaning'(('$permute'(Xs, Ys) :- permutation(Xs, Ys))).
'$permute'([], []).
'$permute'(Xs, [Y|Ys]) :- select(Y, Xs, Rest), '$permute'(Rest, Ys).

'$domain'((nth0(N, _, _) :- var(N))).
nth0(0, [X|_], X).
nth0(N, [_|Xs], X) :- nth0(M, Xs, X), N is M+1.

'$domain'((nth1(N, _, _) :- var(N))).
nth1(1, [X|_], X).
nth1(N, [_|Xs], X) :- nth1(M, Xs, X), N is M+1.

'$domain'((sum_list(_, _) :- fail)).
'$domain'((sumlist(_, _) :- fail)).
sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).

'$meaning'(('$sum'(Xs, Sum0, Sum) :- sum_list([Sum0|Xs], Sum))).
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
