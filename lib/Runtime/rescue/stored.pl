/*  Dynamic predicates that have rules.

    Their clauses stay in the database, and are read each time. A rule of the
    source is known again by its body. Any other may do anything.
*/

%!  stored(?Goal, -Number, -Body, ?Depth, -Items) is nondet.
%   The clause Number of Goal has Body, and Items as in rule/4.
:- dynamic stored/5.

%!  stored_clause(+Goal, -Number, -Body) is nondet.
%   Number is 0 for a fact.
stored_clause(Goal, Number, Body) :-
    home(Module),
    clause(Module:Goal, Body),
    (   Body == true
    ->  Number = 0
    ;   stored(Goal, Number, Known, _, _),
        subsumes_term(Known, Body)
    ->  true
    ;   touch(Body)
    ).

stored_rule(Goal, Depth, Items) :-
    catch(stored_clause(Goal, Number, Body), 'clpc: effect', hopeless),
    (   Number == 0
    ->  Items = []
    ;   once(stored(Goal, Number, Body, Depth, Items))
    ).

%!  rescue_stored(+Goal, +Watched, +Traits, +Clauses) is nondet.
%   The recursive calls of Clauses come back here, and must not start again.
rescue_stored(Goal, Watched, Traits, Clauses) :-
    (   nb_current('clpc: as stored', Running),
        \+ \+ memberchk(Goal, Running)
    ->  call(Clauses)
    ;   rescue(Goal, Watched, Traits, clpc_runtime:as_stored(Goal, Clauses))
    ).

as_stored(Goal, Clauses) :-
    (   nb_current('clpc: as stored', Running)
    ->  true
    ;   Running = []
    ),
    functor(Goal, Name, Arity),
    functor(Any, Name, Arity),
    b_setval('clpc: as stored', [Any|Running]),
    call(Clauses),
    b_setval('clpc: as stored', Running).
