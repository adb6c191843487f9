% library(error), library(debug) and library(option).

type_error(Type, Term) :- '$error'(type_error(Type, Term)).
domain_error(Domain, Term) :- '$error'(domain_error(Domain, Term)).
existence_error(Kind, Term) :- '$error'(existence_error(Kind, Term)).
existence_error(Kind, Term, Set) :- '$error'(existence_error(Kind, Term, Set)).
permission_error(Action, Kind, Term) :- '$error'(permission_error(Action, Kind, Term)).
instantiation_error(_) :- '$error'(instantiation_error).
uninstantiation_error(Term) :- '$error'(uninstantiation_error(Term)).
resource_error(Resource) :- '$error'(resource_error(Resource)).
representation_error(Limit) :- '$error'(representation_error(Limit)).
syntax_error(Reason) :- '$error'(syntax_error(Reason)).
'$error'(Formal) :- throw(error(Formal, _)).

is_of_type(Type, X) :-
    (   nonvar(Type), '$type_test'(Type, X, Test)
    ->  \+ \+ system:Test
    ;   '$refuse'('checking this type')
    ).

'$type_test'(any, _, true).
'$type_test'(atom, X, atom(X)).
'$type_test'(atomic, X, atomic(X)).
'$type_test'(callable, X, callable(X)).
'$type_test'(compound, X, compound(X)).
'$type_test'(float, X, float(X)).
'$type_test'(ground, X, ground(X)).
'$type_test'(integer, X, integer(X)).
'$type_test'(nonvar, X, nonvar(X)).
'$type_test'(number, X, number(X)).
'$type_test'(rational, X, rational(X)).
'$type_test'(string, X, string(X)).
'$type_test'(var, X, var(X)).
'$type_test'(boolean, X, ( X == true ; X == false )).
'$type_test'(nonneg, X, ( integer(X), X >= 0 )).
'$type_test'(positive_integer, X, ( integer(X), X > 0 )).
'$type_test'(negative_integer, X, ( integer(X), X < 0 )).
'$type_test'(pair, X, ( nonvar(X), X = _-_ )).
'$type_test'(oneof(List), X, ( nonvar(X), memberchk(X, List) )).
'$type_test'(list, X, is_list(X)).
'$type_test'(proper_list, X, is_list(X)).
'$type_test'(list(Type), X, ( is_list(X), maplist(is_of_type(Type), X) )).
'$type_test'(list_or_partial_list, X, ( '$skip_list'(X, _, Tail), ( var(Tail) ; Tail == [] ) )).
'$type_test'(between(Low, High), X,
             ( ( integer(Low), integer(High) -> integer(X) ; number(X) ), X >= Low, X =< High )).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; '$not_of_type'(Type, X) ).

'$not_of_type'(var, X) :- !, uninstantiation_error(X).
'$not_of_type'(Type, X) :- ( var(X) ; Type == ground ), !, instantiation_error(X).
'$not_of_type'(list_or_partial_list, X) :- !, type_error(list, X).
'$not_of_type'(list(Type), X) :- is_list(X), !, \+ ( member(Each, X), \+ must_be(Type, Each) ).
'$not_of_type'(Type, X) :-
    memberchk(Type, [list, proper_list, list(_)]),
    !,
    '$skip_list'(X, _, Tail),
    ( var(Tail) -> instantiation_error(X) ; Type = list(_) -> type_error(Type, X) ; type_error(list, X) ).
'$not_of_type'(Type, X) :- type_error(Type, X).

assertion(Goal) :-
    ( \+ \+ catch(Goal, Ball, '$disproved'(Ball, Goal)) -> true ; '$disproved'(fail, Goal) ).
'$disproved'(Reason, Goal) :- strip_module(Goal, Module, Plain), '$error'(assertion_error(Reason, Module:Plain)).

% No topic is ever switched on.
debug(_, _, _).
debugging(_) :- fail.

option(Option, Options) :- '$option'(Option, Options, Found), Option = Found.
option(Option, Options, Default) :-
    ( '$option'(Option, Options, Found) -> Option = Found ; arg(1, Option, Default) ).

'$option'(Option, Options, Found) :-
    ( atomic(Options), Options \== [] -> type_error(list, Options) ; '$list'(Options) ),
    functor(Option, Name, Arity), functor(Found, Name, Arity),
    ( memberchk(Found, Options) -> true ; Found =.. [Name, Value], memberchk(Name=Value, Options) ).
