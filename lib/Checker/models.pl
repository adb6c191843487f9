% Built-in and library predicates as the prover sees them. Each has at least the
% answers of SWI-Prolog's, and ends only where that one does.
%
% EvaluatorLibrary.cpp gives these goals their meaning. Each may also fail.
%   '$maybe'                 binds nothing
%   '$claimed'(Goal)         does what claims.pl says of Goal
%   '$list', '$part', '$arguments', '$made_of', '$sublist', '$joins' and '$length'
%                            are the events of those names in Evaluator.h

'$spine'([_|As]) :- '$spine'(As).
'$spine'([_|As], [_|Bs]) :- '$spine'(As, Bs).
'$spine'([_|As], [_|Bs], [_|Cs]) :- '$spine'(As, Bs, Cs).
'$finite'(Term) :- '$part'(Term, Part), '$finite'(Part).

length(Xs, N) :- var(N), '$count'(Xs, N).
length(Xs, N) :- nonvar(N), '$make'(N, Xs).
'$count'([], 0).
'$count'([_|Xs], N) :- '$count'(Xs, M), N is M+1.
'$make'(N, []) :- N =:= 0.
'$make'(N, [_|Xs]) :- N > 0, M is N-1, '$make'(M, Xs).

between(Low, High, Low) :- Low =< High.
between(Low, High, X) :- Low < High, Next is Low+1, between(Next, High, X).

memberchk(X, Xs) :- member(X, Xs), !.
selectchk(X, Xs, Ys) :- select(X, Xs, Zs), !, Ys = Zs.

subtract([], _, Left) :- !, Left = [].
subtract([X|Xs], Ys, Left) :- memberchk(X, Ys), !, subtract(Xs, Ys, Left).
subtract([X|Xs], Ys, [X|Left]) :- subtract(Xs, Ys, Left).

append([], []).
append([Xs|Lists], All) :- append(Xs, Rest, All), append(Lists, Rest).

max_list([X|Xs], Max) :- '$max'(Xs, X, Max).
'$max'([], Max, Max).
'$max'([X|Xs], Max0, Max) :- Max1 is max(Max0, X), '$max'(Xs, Max1, Max).

min_list([X|Xs], Min) :- '$min'(Xs, X, Min).
'$min'([], Min, Min).
'$min'([X|Xs], Min0, Min) :- Min1 is min(Min0, X), '$min'(Xs, Min1, Min).

nth0(N, Xs, X, Rest) :- '$maybe', select(X, Xs, Rest), '$claimed'(succ(N, _)).
nth1(N, Xs, X, Rest) :- '$maybe', select(X, Xs, Rest), '$claimed'(succ(_, N)).

sort(Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
msort(Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
keysort(Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
sort(_, _, Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
list_to_set(Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
list_to_ord_set(Xs, Ys) :- '$list'(Xs), '$sublist'(Xs, Ys).
delete(Xs, _, Ys) :- \+ '$spine'(Xs), '$list'(Xs), '$sublist'(Xs, Ys).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

include(_, [], []).
include(G, [X|Xs], Ys) :- ( call(G, X) -> Ys = [X|Zs] ; Ys = Zs ), include(G, Xs, Zs).

exclude(_, [], []).
exclude(G, [X|Xs], Ys) :- ( call(G, X) -> Ys = Zs ; Ys = [X|Zs] ), exclude(G, Xs, Zs).

partition(_, [], [], []).
partition(G, [X|Xs], Ins, Outs) :-
    (   call(G, X)
    ->  Ins = [X|Rest],
        partition(G, Xs, Rest, Outs)
    ;   Outs = [X|Rest],
        partition(G, Xs, Ins, Rest)
    ).

convlist(_, [], []).
convlist(G, [X|Xs], Ys) :- ( call(G, X, Y) -> Ys = [Y|Zs] ; Ys = Zs ), convlist(G, Xs, Zs).

scanl(G, Xs, V, [V|Vs]) :- '$scan'(Xs, G, V, Vs).
'$scan'([], _, _, []).
'$scan'([X|Xs], G, V0, [V|Vs]) :- call(G, X, V0, V), '$scan'(Xs, G, V, Vs).

map_list_to_pairs(_, [], []).
map_list_to_pairs(G, [X|Xs], [Key-X|Pairs]) :- call(G, X, Key), map_list_to_pairs(G, Xs, Pairs).

limit(_, Goal) :- '$maybe', call(Goal), '$maybe'.
offset(_, Goal) :- '$maybe', call(Goal), '$maybe'.
distinct(Goal) :- '$maybe', call(Goal), '$maybe'.
distinct(_, Goal) :- '$maybe', call(Goal), '$maybe'.
time(Goal) :- call(Goal).
assertion(Goal) :- '$maybe', \+ ( call(Goal), fail ).
with_output_to(Sink, Goal) :- '$maybe', once(Goal), '$claimed'(term_to_atom(Sink, _)).

arg(N, Term, Argument) :- '$claimed'(succ(_, N)), '$part'(Term, Argument).

Term =.. [Name|Arguments] :- '$univ'(Term, Name, Arguments).
'$univ'(Term, Name, []) :- '$made_of'(Term, Name), '$made_of'(Name, Term), '$claimed'(name(Name, _)).
'$univ'(Term, Name, [First|Others]) :-
    '$claimed'(name(Name, _)),
    '$list'(Others),
    '$arguments'(Term, [First|Others]).

atom_concat(A, B, C) :- '$claimed'(atom_concat(A, B, C)), '$joins'(A, B, C).
string_concat(A, B, C) :- '$claimed'(string_concat(A, B, C)), '$joins'(A, B, C).
atom_length(A, N) :- '$claimed'(atom_length(A, N)), '$length'(A, N), N >= 0.
string_length(A, N) :- '$claimed'(string_length(A, N)), '$length'(A, N), N >= 0.
sub_atom(A, B, L, R, S) :- '$claimed'(sub_atom(A, B, L, R, S)), '$middle'(A, B, L, R, S).
sub_string(A, B, L, R, S) :- '$claimed'(sub_string(A, B, L, R, S)), '$middle'(A, B, L, R, S).
'$middle'(A, B, L, R, S) :- B >= 0, L >= 0, R >= 0, '$length'(S, L), '$length'(A, B+L+R).

% Where the real one raises an error, this fails.
must_be(Type, X) :- '$maybe', '$has_type'(Type, X), '$maybe'.
'$has_type'(Type, X) :- Type = integer, !, integer(X).
'$has_type'(Type, X) :- Type = nonneg, !, integer(X), X >= 0.
'$has_type'(Type, X) :- Type = positive_integer, !, integer(X), X > 0.
'$has_type'(Type, X) :- Type = between(Low, _), integer(Low), !, X >= Low.
'$has_type'(Type, X) :- ( Type = list ; Type = list(_) ), !, '$list'(X).
'$has_type'(Type, X) :- Type = ground, !, ground(X).
'$has_type'(_, _).
