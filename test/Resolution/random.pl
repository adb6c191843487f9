% Properties of the engine and its checks, on random programs.
% RUN: %swipl -p support=%support %s -- like_prolog 150 %t.pl
% RUN: %swipl -p support=%support %s -- loses_nothing 60 %t.pl
:- use_module(support(running)).
:- use_module(support('random-programs')).
:- use_module(support(interpreting)).
:- initialization(main, main).

main([Property, Count, File]) :-
    seeds(Count, call(Property, File)),
    flag(compared, Compared, Compared),
    atom_number(Count, Programs),
    Compared >= Programs.

% A query that ends has SWI-Prolog's answers in its order, and the periodic
% check does not fire on it.
like_prolog(File, Seed) :-
    random_program(Pure),
    ( Seed mod 3 =:= 0 -> Clauses = Pure ; maplist(with_control, Pure, Clauses) ),
    write_program(File, Clauses),
    load_apart(File, Seed, Module),
    forall(( predicate(Name, _),
             random_query(Name, Query),
             with_output_to(string(_), with_occurs_check(error, outcome(Module:Query, 3000, answers(Pairs))))
           ),
           ( pairs_keys(Pairs, Expected),
             interpret(File, Query, [], Found, Status),
             agree(Query, Status-Found =@= 0-Expected)
           )).

% Where a check on resultants ends, it has the answers that tabling has.
loses_nothing(File, Seed) :-
    random_datalog(Clauses),
    write_program(File, [(:- table (p/2, q/3, r/1))|Clauses]),
    load_apart(File, Seed, Module),
    write_program(File, Clauses),
    forall(( between(1, 4, _),
             random_datalog_query(Query),
             random_member(Check, [evr, eir, svr, sir, 'eir-multiset', 'sir-multiset', cvr, cir]),
             random_member(At, [full, full, tortoise, powers, triangular]),
             format(atom(CheckFlag), "--loop-check=~w", [Check]),
             format(atom(AtFlag), "--checkpoints=~w", [At]),
             interpret(File, Query, [CheckFlag, AtFlag, '--max-steps=150'], Found, 0)
           ),
           ( findall(Query, Module:Query, Expected),
             agree(Query-Check, ( covers(Found, Expected), covers(Expected, Found) ))
           )).

agree(About, Test) :-
    flag(compared, N, N+1),
    ( Test -> true ; print(About-Test), nl, fail ).
