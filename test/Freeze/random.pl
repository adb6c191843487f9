% On random programs, a query that ended has the same answers, and each
% always_terminates is kept.
% RUN: %swipl -p support=%support %s -- 120 %t
:- use_module(support('random-programs')).
:- use_module(support(running)).
:- use_module(library(http/json)).
:- initialization(main, main).

main([Count, Stem]) :-
    seeds(Count, holds(Stem)),
    flag(compared, Compared, Compared),
    flag(rescued, Rescued, Rescued),
    format("~w compared, ~w rescued~n", [Compared, Rescued]),
    Compared > 1000,
    Rescued > 50.

holds(Stem, Seed) :-
    random_program(Clauses),
    atom_concat(Stem, '.in.pl', Source),
    atom_concat(Stem, '.out.pl', Output),
    write_program(Source, Clauses),
    run_tool(clpc, [Source, '-o', Output, '--report=-'], Text),
    atom_json_dict(Text, Report, [value_string_as(atom)]),
    load_apart(Source, old(Seed), Old),
    load_apart(Output, new(Seed), New),
    forall(( member(Entry, Report.predicates),
             between(1, 8, _),
             random_query(Entry.name, Query)
           ),
           (   agrees(Query, Old, New, Entry.always_terminates)
           ->  true
           ;   print(Query), nl, fail
           )).

agrees(Query, Old, New, Promised) :-
    with_occurs_check(error, outcome(Old:Query, 3000, Before)),
    (   Before = answers(Expected)
    ->  flag(compared, N, N+1),
        outcome(New:Query, 5_000_000, answers(Found)),
        (   forall(member(_-Waiting, Found), Waiting == [])
        ->  same_multiset(Expected, Found)
        ;   covered(Query, Expected, Old, New)
        )
    ;   Promised == true
    ->  flag(rescued, N, N+1),
        outcome(New:Query, 5_000_000, answers(Found)),
        forall(( member(Answer-[], Found), acyclic_term(Answer) ),
               provable(Old, Answer))
    ;   true
    ).

% A call that waits still has each answer, once that is given.
covered(Query, Expected, _, New) :-
    forall(member(Answer-_, Expected),
           outcome(New:once((Query, Query = Answer)), 5_000_000, answers([_]))).

provable(Module, Goal) :-
    \+ \+ ( numbervars(Goal, 0, _),
            between(1, 12, Depth),
            call_with_depth_limit(Module:Goal, Depth, Reached),
            integer(Reached)
          ).
