/*  A last try at goals that would otherwise wait. */

% Goals that know nothing have answers without end, or none that a search finds.
finish(Stuck, Tries, Variables, Answers) :-
    Stuck \== [],
    arg(1, Tries, Left),
    succ(Fewer, Left),
    searchable(Stuck, Items),
    goals_of(Stuck, Goals),
    is_silent(Goals),
    \+ knows_nothing(Goals),
    leave_tries(Tries, Fewer),
    term_variables(Goals, Variables),
    search_limits(Goals, 0, Limits),
    (   all_found(Variables, unravel(Items, solve, Inner), Inner, Limits, 250_000, Found)
    ->  Answers = Found
    ;   refuted(Items, Limits, 50_000),
        Answers = []
    ),
    leave_tries(Tries, Left).

leave_tries(Tries, Left) :-
    nb_setarg(1, Tries, Left).

knows_nothing([Goal]) :-
    \+ ( argument(Goal, Argument), rigid(Argument) ),
    term_variables(Goal, Variables),
    functor(Goal, _, Arity),
    length(Variables, Count),
    Count >= Arity.

searchable([], []).
searchable([Stuck|Others], [Item|Items]) :-
    (   Stuck = call(Goal, _)
    ->  nature(Goal, _, pure),
        Item = call(Goal, 0)
    ;   Stuck = goal(Goal, Kind, _),
        (   Kind = arithmetic(_)
        ->  Item = arithmetic(Goal)
        ;   Kind = generator(_)
        ->  Item = relation(Goal, 0)
        ;   Item = other(Goal)
        )
    ),
    searchable(Others, Items).
