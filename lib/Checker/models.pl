% Built-in and library predicates as the prover sees them. Each has at least the
% answers of SWI-Prolog's, and ends only where that one does.

length([], 0).
length([_|Xs], N) :- length(Xs, M), N is M+1.

between(Low, High, Low) :- Low =< High.
between(Low, High, X) :- Low < High, Next is Low+1, between(Next, High, X).

is_list(List) :- '$is_list'(List).
'$is_list'(List) :- nonvar(List), List = [].
'$is_list'(List) :- nonvar(List), List = [_|Xs], '$is_list'(Xs).

memberchk(X, Xs) :- member(X, Xs), !.
selectchk(X, Xs, Ys) :- select(X, Xs, Zs), !, Ys = Zs.

subtract([], _, Left) :- !, Left = [].
subtract([X|Xs], Ys, Left) :- memberchk(X, Ys), !, subtract(Xs, Ys, Left).
subtract([X|Xs], Ys, [X|Left]) :- subtract(Xs, Ys, Left).

append([], []).
append([Xs|Lists], All) :- append(Xs, Rest, All), append(Lists, Rest).
