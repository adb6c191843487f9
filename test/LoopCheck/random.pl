% Compiled programs keep their answers, and those without compound terms end.
% RUN: %swipl -p support=%support %s -- 50 %t.pl %t.out.pl
:- use_module(support(running)).
:- use_module(support('random-programs')).
:- initialization(main, main).

main([Count, File, Compiled]) :-
    seeds(Count, ends_with_all_answers(File, Compiled)),
    seeds(Count, keeps_answers(File, Compiled)).

compile(File, Compiled, Key, Module) :-
    random_member(Passes, ['--passes=loopcheck', '--passes=loopcheck,freeze']),
    run_tool(clpc, [Passes, '--verify-each', File, '-o', Compiled], _),
    load_apart(Compiled, Key, Module).

ends_with_all_answers(File, Compiled, Seed) :-
    random_datalog(Clauses),
    write_program(File, [(:- table (p/2, q/3, r/1))|Clauses]),
    load_apart(File, tabled(Seed), Reference),
    % A findall/3 around the program asks for the checks that keep order.
    (   Seed mod 2 =:= 0
    ->  write_program(File, Clauses)
    ;   write_program(File, [(all(L) :- findall(X, (p(X, _), q(X, _, _), r(X)), L))|Clauses])
    ),
    compile(File, Compiled, flat(Seed), Module),
    forall(( between(1, 6, _), random_datalog_query(Query) ),
           ( findall(Query, Reference:Query, Expected),
             same_set(Module:Query, Expected)
           )).

keeps_answers(File, Compiled, Seed) :-
    random_program(Clauses),
    write_program(File, Clauses),
    load_apart(File, source(Seed), Reference),
    run_tool(clpc, ['--passes=loopcheck', File, '-o', Compiled], _),
    load_apart(Compiled, nested(Seed), Module),
    forall(( between(1, 4, _), predicate(Name, _), random_query(Name, Query),
             with_occurs_check(error, outcome(Reference:Query, 2000, answers(Pairs)))
           ),
           ( pairs_keys(Pairs, Expected), same_set(Module:Query, Expected) )).

same_set(Goal, Expected) :-
    (   definite(Goal, Found), covers(Found, Expected), covers(Expected, Found)
    ->  true
    ;   print(Goal), nl, fail
    ).
