/*  The user's clauses under tabling.

    A last call gets no table of its own. It becomes an answer of its caller's, as
    what is left to prove, so a search from one place takes each edge once (Brass,
    "SLDMagic: The Real Magic"). Every attempt has tables of its own, so a
    negation never meets one that is incomplete.
*/

%!  closure(+Goal, -Call, -Tables) is semidet.
%   Call has the answers of Goal, by Tables that were written for its shape.
:- dynamic closure/3.

by_tables(Goal, Budget, Outcome) :-
    term_variables(Goal, Variables),
    (   closure(Goal, Call, Tables)
    ->  Search = bare(Call, Bare, run(Bare)),
        home(Module)
    ;   statistics(inferences, Serial),
        '$term_size'(Goal, _, Size),
        Largest is 256+4*Size,
        Search = tabled(Goal, Serial-Largest),
        Module-Tables = clpc_runtime-[reduces(Serial-_, _, _)]
    ),
    call_cleanup(attempt(Variables, Search, Budget, Outcome),
                 forall(element(Table, Tables), abolish_table_subgoals(Module:Table))).

% A table cannot hold constraints, so they meet only its answers.
bare(Goal, Bare, Search) :-
    copy_term_nat(Goal, Bare),
    call(Search),
    Goal = Bare.

tabled(Goal, Run) :-
    (   term_attvars(Goal, [])
    ->  reduces(Run, Goal, Left),
        Left == proved
    ;   nature(Goal, _, pure)
    ->  bare(Goal, Bare, tabled(Bare, Run))
    ;   hopeless
    ).

%!  reduces(+Run, ?Goal, ?Left) is nondet.
%   Goal holds if Left does, which is call(Last) or `proved`.
:- table reduces/3.

reduces(Run, Goal, Left) :-
    (   Left = call(Goal)
    ;   reduces(Run, Goal, Earlier),
        Earlier = call(Last),
        reduce(Last, Run, Left)
    ),
    Run = _-Largest,
    (   '$term_size'(Goal-Left, Largest, _)
    ->  true
    ;   hopeless
    ).

reduce(Goal, Run, Left) :-
    prolog_current_choice(Choice),
    rule(Goal, _, Choice, Items),
    evaluate(Items, Run, Left).

evaluate([], _, proved).
evaluate([First|Others], Run, Left) :-
    (   is_blind(First),
        informed(Others, Item, Rest)
    ->  Items = [First|Rest]
    ;   Item-Items = First-Others
    ),
    (   Item = call(Goal, _)
    ->  (   native(Goal, Call)
        ->  run(Call),
            evaluate(Items, Run, Left)
        ;   Items == [],
            term_attvars(Goal, [])
        ->  Left = call(Goal)
        ;   tabled(Goal, Run),
            evaluate(Items, Run, Left)
        )
    ;   perform(Item, Items, Next),
        evaluate(Next, Run, Left)
    ).

% In plain logic, a goal that knows an argument goes before one that knows none.
is_blind(Item) :-
    plain_goal(Item, Goal),
    \+ ( compound(Goal), arg(_, Goal, Argument), nonvar(Argument) ).

informed([First|Others], Item, Rest) :-
    (   is_blind(First)
    ->  Rest = [First|Later],
        informed(Others, Item, Later)
    ;   plain_goal(First, _),
        Item-Rest = First-Others
    ).

plain_goal(facts(Goal), Goal).
plain_goal(call(Goal, _), Goal) :-
    nature(Goal, _, pure).
