/*  Random pure programs and queries, for the property tests. */
:- module(random_programs,
          [ random_program/1, random_query/2, random_term/3, write_program/2,
            predicate/2, run_tool/3, run_tool/4, seeds/2, with_control/2,
      random_datalog/1, random_datalog_query/1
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

%!  with_control(+Clause, -Impure) is det.
%   Wraps some goals of Clause in control constructs, and adds tests and cuts.
with_control(Clause, Impure) :-
    ( Clause = (Head :- Body) -> comma_list(Body, Goals) ; Head = Clause, Goals = [true] ),
    term_variables(Clause, Variables),
    maplist(controlled([_|Variables]), Goals, Wrapped),
    comma_list(New, Wrapped),
    Impure = (Head :- New).

controlled(Variables, G, Wrapped) :-
    random_member(X, Variables),
    random_member(Y, Variables),
    random_term(1, Variables, T),
    random_member(Test, [var(X), nonvar(X), X == Y, X \== Y, X \= T, atom(X), X = T, X = Y]),
    random_member(Wrapped,
                  [ G, G, G, G, G, G, (G, !), (!, G), (Test, G), (G, Test), \+ G, (G ; Test),
                    (Test -> G ; X = a), (G -> Test ; true), (G *-> Test ; X = []), once(G),
                    (Test, ! ; G), call((G, !)), findall(X, G, Y), (\+ Test, G),
                    (write(w), G), (G, write(v)), (length(X, 1), G), (Z = G, call(Z))
                  ]).

%!  random_datalog(-Clauses) is det.
%   A program without compound terms, whose recursion is of any shape.
random_datalog(Clauses) :-
    findall(Clause,
            ( predicate(Name, Arity),
              random_member(Shapes, [[0,1], [1,0,0], [0,0,1,1], [0,2], [0,1,2], [2,0,0]]),
              member(Count, Shapes),
              length(Variables, 3),
              ( Count =:= 0 -> Kinds = [0,0,0,0,v] ; Kinds = [v,v,v,v,v,v,0] ),
              flat_call(Name, Arity, Variables, Kinds, Head),
              findall(Callee, ( between(1, Count, _), random_member(Callee, [Name, p, q, r]) ), Callees),
              maplist(flat_goal(Variables), Callees, Goals),
              ( Goals == [] -> Clause = Head ; comma_list(Body, Goals), Clause = (Head :- Body) )
            ),
            Clauses).

random_datalog_query(Query) :-
    random_member(Name, [p, q, r]),
    length(Variables, 3),
    flat_goal(Variables, Name, Query).

flat_goal(Variables, Name, Goal) :-
    predicate(Name, Arity),
    flat_call(Name, Arity, Variables, [v,v,v,v,0], Goal).

flat_call(Name, Arity, Variables, Kinds, Call) :-
    length(Arguments, Arity),
    maplist(flat_argument(Variables, Kinds), Arguments),
    Call =.. [Name|Arguments].

flat_argument(Variables, Kinds, Term) :-
    ( random_member(v, Kinds) -> random_member(Term, Variables) ; random_member(Term, [a, b, c]) ).

write_program(File, Clauses) :-
    setup_call_cleanup(open(File, write, Out),
                       maplist(portray_clause(Out), Clauses),
                       close(Out)).

%!  run_tool(+Tool, +Arguments, -Output) is semidet.
%   Tool exits with 0, and Output is its standard output.
run_tool(Tool, Arguments, Output) :-
    run_tool(Tool, Arguments, std, Output, 0).

%!  run_tool(+Tool, +Arguments, -Output, -Status) is det.
run_tool(Tool, Arguments, Output, Status) :-
    run_tool(Tool, Arguments, null, Output, Status).

run_tool(Tool, Arguments, Errors, Output, Status) :-
    process_create(path(Tool), Arguments, [stdout(pipe(Out)), stderr(Errors), process(Process)]),
    read_string(Out, _, Output),
    close(Out),
    process_wait(Process, exit(Status)).
