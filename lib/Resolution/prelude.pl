% The engine's built-in and library predicates that are written in Prolog. Each
% has the answers of SWI-Prolog's, in the same order.

once(Goal) :- ( call(Goal) -> true ).
ignore(Goal) :- ( call(Goal) -> true ; true ).
not(Goal) :- \+ Goal.
forall(Condition, Action) :- \+ ( Condition, \+ Action ).
_^Goal :- call(Goal).

repeat.
repeat :- repeat.

'$wrong'(Term, Type) :-
    ( var(Term) -> '$raise'(instantiation_error) ; '$raise'(type_error(Type, Term)) ).
'$expect'(Test, Term, Type) :- ( Test -> true ; '$wrong'(Term, Type) ).
'$integer'(N) :- ( integer(N) -> true ; '$wrong'(N, integer) ).
'$natural'(N) :-
    '$integer'(N),
    ( N >= 0 -> true ; '$raise'(domain_error(not_less_than_zero, N)) ).

between(Low, High, X) :-
    '$integer'(Low),
    (   ( High == inf ; High == infinite )
    ->  ( var(X) -> '$from'(Low, X) ; '$integer'(X), X >= Low )
    ;   '$integer'(High),
        ( var(X) -> Low =< High, '$upto'(Low, High, X) ; '$integer'(X), Low =< X, X =< High )
    ).

'$from'(N, N).
'$from'(N, X) :- M is N+1, '$from'(M, X).

'$upto'(N, _, N).
'$upto'(N, High, X) :- N < High, M is N+1, '$upto'(M, High, X).

succ(A, B) :-
    (   var(A)
    ->  '$natural'(B), B > 0, A is B-1
    ;   '$natural'(A), ( var(B) -> true ; '$natural'(B) ), B is A+1
    ).

plus(A, B, C) :-
    '$integer_or_free'(A), '$integer_or_free'(B), '$integer_or_free'(C),
    ( var(C) -> C is A+B ; var(B) -> B is C-A ; var(A) -> A is C-B ; C =:= A+B ).
'$integer_or_free'(N) :- ( var(N) -> true ; '$integer'(N) ).

is_list(List) :- '$skip_list'(List, _, Tail), Tail == [].

length(List, N) :-
    '$skip_list'(List, Known, Tail),
    ( var(N) -> true ; '$natural'(N) ),
    (   Tail == []
    ->  N = Known
    ;   nonvar(Tail)
    ->  '$wrong'(List, list)
    ;   var(N)
    ->  ( Tail == N -> '$raise'(resource_error(infinite_list)) ; '$grow'(Tail, Known, N) )
    ;   Missing is N-Known, Missing >= 0, functor(Cells, f, Missing), Cells =.. [_|Tail]
    ).

'$grow'([], N, N).
'$grow'([_|Tail], Known, N) :- More is Known+1, '$grow'(Tail, More, N).

arg(N, Term, Argument) :-
    (   var(N), compound(Term)
    ->  functor(Term, _, Arity), between(1, Arity, N)
    ;   true
    ),
    '$arg'(N, Term, Argument).

A \=@= B :- \+ A =@= B.

subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), General = Specific,
            term_variables(Before, After), Before == After ).

findall(Template, Goal, List, Tail) :-
    findall(Template, call(Goal), Found),
    append(Found, Tail, List).

bagof(Template, Quantified, Bag) :-
    '$unquantified'(Quantified, Goal, Template, Bound),
    term_variables(Bound, Local),
    term_variables(Local-Goal, All),
    append(Local, Free, All),
    findall(Free-Template, call(Goal), Pairs),
    '$share_variants'(Pairs),
    keysort(Pairs, Sorted),
    '$group'(Sorted, Free, Bag).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

'$unquantified'(Term, Goal, Bound0, Bound) :-
    (   nonvar(Term), Term = Variables^Inner
    ->  '$unquantified'(Inner, Goal, Variables-Bound0, Bound)
    ;   nonvar(Term), Term = Module:Inner
    ->  Goal = Module:Bare,
        '$unquantified'(Inner, Bare, Bound0, Bound)
    ;   Goal = Term, Bound = Bound0
    ).

% The variables of all keys come from one list, so that variants become equal.
'$share_variants'(Pairs) :- '$share_variants'(Pairs, _).
'$share_variants'([], _).
'$share_variants'([Key-_|Pairs], Pool) :-
    term_variables(Key, Variables),
    append(Variables, _, Pool),
    '$share_variants'(Pairs, Pool).

'$group'([First-Value|Pairs], Key, Bag) :-
    '$same_key'(Pairs, First, Values, Rest),
    ( Key = First, Bag = [Value|Values] ; '$group'(Rest, Key, Bag) ).

'$same_key'(Pairs, Key, Values, Rest) :-
    (   Pairs = [Other-Value|More], Other == Key
    ->  Values = [Value|Others], '$same_key'(More, Key, Others, Rest)
    ;   Values = [], Rest = Pairs
    ).

phrase(Body, List) :- phrase(Body, List, []).
phrase(Body, List, Rest) :-
    '$expect'(nonvar(Body), Body, callable),
    '$maybe_list'(List),
    '$maybe_list'(Rest),
    '$grammar'(Body, List, Rest, Goal),
    call(Goal).

'$maybe_list'(L) :-
    ( ( var(L) ; L == [] ; L = [_|_] ) -> true ; '$wrong'(L, list) ).

'$grammar'(Body, S0, S, phrase(Body, S0, S)) :- var(Body), !.
'$grammar'((A, B), S0, S, (F, G)) :- !, '$grammar'(A, S0, S1, F), '$grammar'(B, S1, S, G).
'$grammar'((A -> B), S0, S, (F -> G)) :- !, '$grammar'(A, S0, S1, F), '$grammar'(B, S1, S, G).
'$grammar'((A ; B), S0, S, (F ; G)) :- !, '$grammar'(A, S0, S, F), '$grammar'(B, S0, S, G).
'$grammar'('|'(A, B), S0, S, Goal) :- !, '$grammar'((A ; B), S0, S, Goal).
'$grammar'(\+ A, S0, S, (\+ F, S = S0)) :- !, '$grammar'(A, S0, _, F).
'$grammar'({Goal}, S0, S, (Goal, S = S0)) :- !.
'$grammar'(!, S0, S, (!, S = S0)) :- !.
'$grammar'(Text, S0, S, S0 = All) :- string(Text), !, atom_codes(Text, Codes), append(Codes, S, All).
'$grammar'(List, S0, S, S0 = All) :- is_list(List), !, append(List, S, All).
'$grammar'(Name, S0, S, call(Name, S0, S)).

char_code(Char, Code) :-
    ( var(Code) -> true ; '$natural'(Code) ),
    (   var(Char)
    ->  '$integer'(Code)
    ;   '$expect'(( atom(Char), atom_length(Char, 1) ), Char, character)
    ),
    atom_codes(Char, [Code]).

atom_concat(A, B, Whole) :-
    (   nonvar(A), nonvar(B)
    ->  '$join'([A, B], '', Whole)
    ;   atom_codes(Whole, Codes), append(As, Bs, Codes), atom_codes(A, As), atom_codes(B, Bs)
    ).

atomic_list_concat(Parts, Whole) :- '$join'(Parts, '', Whole).
atomic_list_concat(Parts, Separator, Whole) :-
    '$expect'(ground(Parts), Whole, ground),
    '$join'(Parts, Separator, Whole).

writeln(Term) :- write(Term), nl.
format(Text) :- format(Text, []).

memberchk(X, List) :-
    '$maybe_list'(List),
    List = [Y|Rest],
    ( X = Y -> true ; memberchk(X, Rest) ).
selectchk(X, List, Rest) :- ( select(X, List, Found) -> Rest = Found ).

append(Lists, All) :- '$expect'(is_list(Lists), Lists, list), '$concatenate'(Lists, All).
'$concatenate'([], []).
'$concatenate'([List|Lists], All) :- append(List, Rest, All), '$concatenate'(Lists, Rest).

nth0(Index, List, X) :- '$nth'(Index, 0, List, X).
nth1(Index, List, X) :- '$nth'(Index, 1, List, X).

'$nth'(Index, Base, List, X) :-
    (   var(Index)
    ->  '$position'(List, X, Base, Index)
    ;   '$natural'(Index), Index >= Base, Skip is Index-Base, '$at'(Skip, List, X)
    ).

'$position'([X|_], X, N, N).
'$position'([_|Xs], X, N, Index) :- M is N+1, '$position'(Xs, X, M, Index).

'$at'(N, [Y|Ys], X) :- ( N =:= 0 -> X = Y ; M is N-1, '$at'(M, Ys, X) ).

permutation(Xs, Ys) :-
    '$list_or_partial'(Xs),
    '$list_or_partial'(Ys),
    same_length(Xs, Ys),
    '$permute'(Xs, Ys).
'$list_or_partial'(List) :-
    '$skip_list'(List, _, Tail),
    ( ( var(Tail) ; Tail == [] ) -> true ; '$wrong'(List, list) ).

% These have rules that match and do not unify, so they refuse any other term.
'$list'(List) :-
    '$skip_list'(List, _, Tail),
    ( Tail == [] -> true ; '$raise'(existence_error(matching_rule, List)) ).
sum_list(Xs, Sum) :- '$list'(Xs), '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- sum_list(Xs, Sum).

numlist(Low, High, List) :-
    '$integer'(Low), '$integer'(High), Low =< High, findall(N, between(Low, High, N), List).

max_list(List, Max) :- '$list'(List), List = [X|Xs], '$extreme'(Xs, max, X, Max).
min_list(List, Min) :- '$list'(List), List = [X|Xs], '$extreme'(Xs, min, X, Min).
'$extreme'([], _, Best, Best).
'$extreme'([X|Xs], Name, Best0, Best) :-
    Value is Best0,
    Both =.. [Name, Value, X],
    Best1 is Both,
    '$extreme'(Xs, Name, Best1, Best).

include(Test, List, In) :- partition(Test, List, In, _).
exclude(Test, List, Out) :- partition(Test, List, _, Out).

partition(_, [], [], []).
partition(Test, [X|Xs], In, Out) :-
    ( call(Test, X) -> In = [X|Is], Out = Os ; In = Is, Out = [X|Os] ),
    partition(Test, Xs, Is, Os).

delete([], _, []).
delete([X|Xs], Y, Kept) :- ( X \= Y -> Kept = [X|Rest] ; Kept = Rest ), delete(Xs, Y, Rest).

subtract(Xs, Ys, Left) :- '$list'(Xs), '$subtract'(Xs, Ys, Left).
'$subtract'([], _, []).
'$subtract'([X|Xs], Ys, Left) :-
    ( memberchk(X, Ys) -> Left = Rest ; Left = [X|Rest] ),
    '$subtract'(Xs, Ys, Rest).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).
