% The database, global variables and random numbers.

assert(Clause) :- '$add'(back, Clause).
assertz(Clause) :- '$add'(back, Clause).
asserta(Clause) :- '$add'(front, Clause).
'$add'(End, Clause) :-
    '$clause_parts'(Clause, Module, Head, BodyModule, Body),
    '$assert'(End, Module, Head, BodyModule, Body).

'$clause_parts'(Clause, Module, Head, BodyModule, Body) :-
    strip_module(Clause, BodyModule, Plain),
    (   nonvar(Plain), Plain = (Left :- Right) -> Body = Right
    ;   nonvar(Plain), Plain = (_ => _) -> '$refuse'('changing => rules')
    ;   Left = Plain, Body = true
    ),
    strip_module(BodyModule:Left, Module, Head).

retract(Clause) :-
    '$clause_parts'(Clause, Module, Head, _, Body),
    '$home'(modify, Module, Head, Home),
    '$clause'(Home, Head, Body, Place),
    '$erase'(Home, Head, Place).

retractall(Qualified) :-
    strip_module(Qualified, Module, Head),
    '$dynamic'(Module, Head),
    \+ ( '$clause'(Module, Head, _, Place), \+ '$erase'(Module, Head, Place) ).

clause(Qualified, Body) :-
    strip_module(Qualified, Module, Head),
    '$home'(access, Module, Head, Home),
    '$clause'(Home, Head, Body, _).

dynamic(Qualified) :-
    strip_module(Qualified, Module, Specs),
    (   var(Specs) -> '$raise'(instantiation_error)
    ;   Specs == [] -> true
    ;   ( Specs = [A|B] ; Specs = (A, B) ) -> dynamic(Module:A), dynamic(Module:B)
    ;   Specs = Name/Arity -> functor(Head, Name, Arity), '$dynamic'(Module, Head)
    ;   '$refuse'('this declaration')
    ).

current_predicate(Qualified) :-
    ( nonvar(Qualified), Qualified = (M:N)/A -> Spec = M:N/A ; Spec = Qualified ),
    strip_module(Spec, Module, Indicator),
    (   nonvar(Indicator), Indicator = Name/Arity, atom(Name), integer(Arity)
    ->  '$is_defined'(Module, Name, Arity)
    ;   '$refuse'('enumerating predicates')
    ).

% What the library keeps, apart from the user's clauses.
'$stored'(Fact, Place) :- '$dynamic'(system, Fact), '$clause'(system, Fact, true, Place).
'$store'(Fact) :- '$assert'(back, system, Fact, system, true).
'$replace'(Old, New) :-
    ( '$stored'(Old, Place) -> '$erase'(system, Old, Place) ; true ),
    '$store'(New).

nb_setval(Key, Value) :- '$expect'(atom(Key), Key, atom), '$replace'('$global'(Key, _), '$global'(Key, Value)).
nb_getval(Key, Value) :-
    '$expect'(atom(Key), Key, atom),
    ( '$stored'('$global'(Key, Found), _) -> true ; '$raise'(existence_error(variable, Key)) ),
    ( ground(Found) -> Value = Found ; '$refuse'('a global variable with variables in it') ).
b_getval(Key, Value) :- nb_getval(Key, Value).

flag(Key, Old, New) :-
    ( atomic(Key) -> true ; '$refuse'('such a key') ),
    ( '$stored'('$flag'(Key, Found), _) -> Old = Found ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    '$replace'('$flag'(Key, _), '$flag'(Key, Value)).

gensym(Base, Atom) :- atom_concat('$gs_', Base, Key), flag(Key, N, N+1), Next is N+1, atom_concat(Base, Next, Atom).

op(Priority, Type, Names) :-
    (   integer(Priority), between(0, 1200, Priority),
        atom(Type), memberchk(Type, [xfx, xfy, yfx, fy, fx, xf, yf]),
        ( is_list(Names) -> List = Names ; List = [Names] ),
        \+ ( member(Name, List), ( \+ atom(Name) ; memberchk(Name, [',', '|', {}]) ) )
    ->  maplist('$op'(Priority, Type), List)
    ;   '$refuse'('this declaration')
    ).

statistics(Key, Value) :-
    (   Key == cputime
    ->  Value is cputime
    ;   Key == runtime
    ->  Now is truncate(1000*cputime), flag('$runtime', Last, Now), Since is Now-Last, Value = [Now, Since]
    ;   '$refuse'('this key')
    ).

random(X) :- X is random_float.
maybe :- random(2) =:= 0.
maybe(Chance) :- random_float < Chance.
random_between(Low, High, X) :- '$integer'(Low), '$integer'(High), Low =< High, X is Low+random(High-Low+1).
random_member(X, List) :- must_be(list, List), length(List, N), N > 0, Index is random(N), nth0(Index, List, X).
random_select(X, List, Rest) :- '$list'(List), length(List, N), N > 0, Index is random(N), nth0(Index, List, X, Rest).
random_permutation(List, Shuffled) :-
    '$list'(List), map_list_to_pairs('$random_key', List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).
'$random_key'(_, Key) :- Key is random_float.
