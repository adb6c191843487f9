/*  The user's clauses under tabling.

    A last call gets no table of its own. It becomes an answer of its caller's, as
    what is left to prove, so a search from one place takes each edge once (Brass,
    "SLDMagic: The Real Magic"). Every attempt has an engine, and so tables, of its
    own. A negation never meets one that is incomplete, and none is left behind.
*/

%!  closure(+Goal, -Call) is semidet.
%   Call has the answers of Goal, by tables that were written for its shape.
:- dynamic closure/2.

by_tables(Goal, Budget, Outcome) :-
    term_variables(Goal, Variables),
    (   closure(Goal, Call)
    ->  Search = bare(Call, Bare, run(Bare))
    ;   '$term_size'(Goal, _, Size),
        Largest is 256+4*Size,
        Search = tabled(Goal, Largest)
    ),
    attempt(Variables, Search, Budget, Outcome).

% A table cannot hold constraints, so they meet only its answers.
bare(Goal, Bare, Search) :-
    copy_term_nat(Goal, Bare),
    call(Search),
    Goal = Bare.

tabled(Goal, Largest) :-
    (   term_attvars(Goal, [])
    ->  reduces(Largest, Goal, Left),
        Left == proved
    ;   nature(Goal, _, pure)
    ->  bare(Goal, Bare, tabled(Bare, Largest))
    ;   hopeless
    ).

%!  reduces(+Largest, ?Goal, ?Left) is nondet.
%   Goal holds if Left does, which is call(Last) or `proved`.
:- table reduces/3.

reduces(Largest, Goal, Left) :-
    (   Left = call(Goal)
    ;   reduces(Largest, Goal, Earlier),
        Earlier = call(Last),
        reduce(Last, Largest, Left)
    ),
    (   '$term_size'(Goal-Left, Largest, _)
    ->  true
    ;   hopeless
    ).

reduce(Goal, Largest, Left) :-
    clause_of(Goal, _, Items),
    evaluate(Items, Largest, Left).

evaluate([], _, proved).
evaluate([First|Others], Largest, Left) :-
    next_item(First, Others, Item, Items),
    (   Item = call(Goal, _)
    ->  (   native(Goal, Call)
        ->  run(Call),
            evaluate(Items, Largest, Left)
        ;   Items == [],
            term_attvars(Goal, [])
        ->  Left = call(Goal)
        ;   tabled(Goal, Largest),
            evaluate(Items, Largest, Left)
        )
    ;   perform(Item, Items, Next),
        evaluate(Next, Largest, Left)
    ).

% In plain logic, a goal that knows an argument goes before one that knows none.
next_item(First, Others, Item, Items) :-
    (   is_blind(First),
        informed(Others, Item, Rest)
    ->  Items = [First|Rest]
    ;   Item-Items = First-Others
    ).

is_blind(Item) :-
    plain_goal(Item, Goal),
    \+ ( argument(Goal, Argument), nonvar(Argument) ).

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
