/*  Random pure programs and queries, for the property tests. */
:- module(random_programs,
          [ random_program/1, random_query/2, random_term/3, write_program/2,
            predicate/2, run_tool/3, seeds/2
          ]).
:- use_module(library(process)).
:- meta_predicate seeds(+, 1).

%!  seeds(+Count, :Property) is semidet.
%   Property holds for each seed up to Count, which is an atom.
seeds(Count, Property) :-
    atom_number(Count, Last),
    forall(between(1, Last, Seed),
           (   set_random(seed(Seed)),
               call(Property, Seed)
           ->  true
           ;   format("FAILED with seed ~w~n", [Seed]),
               fail
           )).

predicate(p, 2).
predicate(q, 3).
predicate(r, 1).

random_program(Clauses) :-
    findall(Clause,
            ( predicate(Name, Arity),
              random_member(Shapes, [[0,1], [1,0], [0,1], [0,2], [0,1,1], [0,0,2]]),
              member(Goals, Shapes),
              random_clause(Name, Arity, Goals, Clause)
            ),
            Clauses).

% Bodies have smaller terms than heads, so that many programs have measures.
random_clause(Name, Arity, Count, Clause) :-
    length(Variables, 3),
    random_call(Name, Arity, Variables, [0,1,1,2], Head),
    length(Goals, Count),
    maplist(random_goal(Name, Variables), Goals),
    (   Goals == []
    ->  Clause = Head
    ;   comma_list(Body, Goals),
        Clause = (Head :- Body)
    ).

random_goal(Caller, Variables, Goal) :-
    random_member(Name, [Caller, Caller, p, q, r]),
    predicate(Name, Arity),
    random_call(Name, Arity, Variables, [v,v,v,v,v,0,1], Goal).

random_call(Name, Arity, Variables, Depths, Call) :-
    length(Arguments, Arity),
    maplist(random_argument(Variables, Depths), Arguments),
    Call =.. [Name|Arguments].

random_argument(Variables, Depths, Term) :-
    random_member(Depth, Depths),
    random_term(Depth, Variables, Term).

random_term(v, Variables, Term) :-
    !,
    random_member(Term, Variables).
random_term(0, Variables, Term) :-
    !,
    append([[], [], a], Variables, Leaves),
    random_member(Term, Leaves).
random_term(Depth, Variables, Term) :-
    succ(Less, Depth),
    random_term(0, Variables, First),
    random_term(Less, Variables, Rest),
    random_member(Term, [[First|Rest], [First|Rest], [First|Rest], s(Rest)]).

%!  random_query(+Name, -Query) is det.
%   It may share variables, and have partial lists and ill-typed terms.
random_query(Name, Query) :-
    predicate(Name, Arity),
    length(Variables, 3),
    random_call(Name, Arity, Variables, [v,v,0,1,2,3], Query).

write_program(File, Clauses) :-
    setup_call_cleanup(open(File, write, Out),
                       maplist(portray_clause(Out), Clauses),
                       close(Out)).

%!  run_tool(+Tool, +Arguments, -Output) is semidet.
%   Tool exits with 0, and Output is its standard output.
run_tool(Tool, Arguments, Output) :-
    process_create(path(Tool), Arguments, [stdout(pipe(Out)), process(Process)]),
    read_string(Out, _, Output),
    close(Out),
    process_wait(Process, exit(0)).
