% On random programs, no query of a class with YES hangs, and no query that
% comes with a NO ends.
% RUN: %swipl -p support=%support %s -- 150 %t.pl
:- use_module(support(running)).
:- use_module(support('random-programs')).
:- initialization(main, main).

main([Count, File]) :-
    seeds(Count, is_right(File)),
    atom_number(Count, Programs),
    forall(member(Verdict, [yes, no]), ( flag(Verdict, N, N), N > Programs/5 )).

is_right(File, Seed) :-
    ( Seed mod 4 =:= 1 -> random_datalog(Pure) ; random_program(Pure) ),
    ( Seed mod 2 =:= 0, maybe -> Clauses = Pure ; maplist(with_control, Pure, Clauses) ),
    write_program(File, Clauses),
    load_apart(File, Seed, Module),
    forall(( predicate(Name, Arity), length(Modes, Arity), maplist(random_mode, Modes) ),
           ( Class =.. [Name|Modes],
             format(atom(Flag), "--goal=~w", [Class]),
             run_tool(clpc, ['--prove', Flag, File], Output),
             split_string(Output, "\n", " ", Lines),
             ( agrees(Lines, Module:Class) -> true ; write(Output), fail )
           )).

random_mode(Mode) :- random_member(Mode, [i, o]).

agrees(["MAYBE", _, Why|_], _) :-
    \+ sub_string(Why, _, _, _, "checker").
agrees(["YES"|_], Module:Class) :-
    flag(yes, N, N+1),
    forall(( between(1, 25, _), query_of(Class, Query) ), \+ hangs(Module:Query, 300_000)).
agrees(["NO", _, _, Text|_], Module:_) :-
    flag(no, N, N+1),
    term_string(Query, Text),
    hangs(Module:Query, 3000).

query_of(Class, Query) :-
    Class =.. [Name|Modes],
    random_query(Name, Shape),
    Shape =.. [_|Given],
    maplist(in_mode, Modes, Given, Arguments),
    Query =.. [Name|Arguments].

in_mode(o, Term, Term).
in_mode(i, Term, Ground) :-
    copy_term(Term, Ground),
    term_variables(Ground, Variables),
    maplist([V]>>random_member(V, [a, b, [], 0]), Variables).

hangs(Module:Query, Inferences) :-
    with_output_to(string(_), with_occurs_check(true, outcome(Module:(Query, fail), Inferences, Outcome))),
    Outcome == hangs.
