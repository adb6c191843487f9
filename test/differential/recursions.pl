% Random left-recursive grammars, linear recursions and closures. A call that
% now ends has the answers of a search to a bounded depth, as often, and a caller
% that commits gets the answer that it got.
% RUN: %swipl -p support=%support %s -- 150 %t
:- use_module(support('random-programs')).
:- use_module(support('random-recursions')).
:- use_module(support(running)).
:- initialization(main, main).

main([Count, Stem]) :-
    seeds(Count, holds(Stem)),
    findall(Name-N, ( member(Name, [grammar, linear, closure, committed]), flag(Name, N, N) ), Counts),
    print(Counts), nl,
    forall(member(_-N, Counts), N > 100).

holds(Stem, Seed) :-
    Index is Seed mod 6,
    nth0(Index, [grammar, grammar, grammar, linear, linear, closure], Kind),
    random_recursion(Kind, Clauses),
    atom_concat(Stem, '.in.pl', Source),
    atom_concat(Stem, '.out.pl', Output),
    write_program(Source, Clauses),
    (   Seed//6 mod 2 =:= 1
    ->  Passes = '--passes=rescue,freeze'
    ;   Kind == closure
    ->  Passes = '--passes=loopcheck'
    ;   Passes = '--passes=freeze'
    ),
    run_tool(clpc, [Passes, Source, '-o', Output], _),
    load_apart(Source, old(Seed), Old),
    load_apart(Output, new(Seed), New),
    forall(( between(1, 12, _), random_recursive_call(Kind, Query) ),
           (   agrees(Kind, Query, Old, New),
               commits_alike(Kind, Query, Old, New)
           ->  true
           ;   print(Query), nl, fail
           )).

agrees(closure, Query, Old, New) :-
    !,
    definite(New:Query, Found),
    least_model(Old, [], Model),
    findall(Query, member(Query, Model), Expected),
    sort(Found, Expected),
    flag(closure, N, N+1).
agrees(Kind, Query, Old, New) :-
    outcome(Old:Query, 5000, Before),
    (   Before = answers(_)
    ->  outcome(New:Query, After),
        After =@= Before
    ;   outcome(New:Query, 30_000, answers(Found)),
        forall(member(_-Waiting, Found), Waiting == []),
        bounded(Old, Query, 7, Expected),
        bounded(Old, Query, 9, Deeper),
        same_length(Expected, Deeper)
    ->  (   same_multiset(Found, Expected)
        ->  true
        ;   bounded(Old, Query, 13, Deepest),
            same_multiset(Found, Deepest)
        ),
        flag(Kind, N, N+1)
    ;   true
    ).

commits_alike(Kind, Query, Old, New) :-
    Query =.. [p|Arguments],
    First =.. [first|Arguments],
    (   Kind \== closure,
        outcome(Old:First, 5000, Before),
        Before = answers(_)
    ->  outcome(New:First, After),
        After =@= Before,
        flag(committed, N, N+1)
    ;   true
    ).

bounded(Module, Query, Depth, Answers) :-
    outcome(user:solve(Query, Module, Depth), 100_000, answers(Pairs)),
    findall(Answer-[], member(solve(Answer, _, _)-_, Pairs), Answers).

solve((A, B), Module, Depth) :-
    !,
    solve(A, Module, Depth),
    solve(B, Module, Depth).
solve(Goal, Module, Depth) :-
    functor(Goal, Name, _),
    (   memberchk(Name, [p, q, r])
    ->  succ(Less, Depth),
        clause(Module:Goal, Body),
        solve(Body, Module, Less)
    ;   call(Module:Goal)
    ).

least_model(Module, Known, Model) :-
    findall(p(X, Y), ( clause(Module:p(X, Y), Body), follows(Body, Module, Known) ), Found),
    sort(Found, Next),
    (   Next == Known
    ->  Model = Known
    ;   least_model(Module, Next, Model)
    ).

follows((A, B), Module, Known) :-
    !,
    follows(A, Module, Known),
    follows(B, Module, Known).
follows(p(X, Y), _, Known) :-
    !,
    member(p(X, Y), Known).
follows(Goal, Module, _) :-
    call(Module:Goal).
