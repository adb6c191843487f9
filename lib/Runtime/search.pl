/*  Searching by size, where waiting is not wanted or would not be seen.

    The size of an answer is the number of moves that had to be forced to reach
    it. Each size is finite to search, and each proof has just one size, so the
    answers come fairly and once each.
*/

enumerate([], _) :-
    !.
enumerate(Items, Size) :-
    Larger = larger(false),
    (   grow(Items, Size, Larger)
    ;   Larger == larger(true),
        succ(Size, Next),
        enumerate(Items, Next)
    ).

grow([], 0, _).
grow([Item|Items], Size, Larger) :-
    (   succ(Less, Size)
    ->  forced([Item|Items], Next),
        solve(Next, 0, Stuck),
        grow(Stuck, Less, Larger)
    ;   nb_setarg(1, Larger, true),
        fail
    ).

% A step that has no alternative goes first: it may fail, or bound the others.
forced(Items, Next) :-
    split(Items, _, call(Goal, _), Next, Hole-After),
    matches(Goal, [_]),
    !,
    force(call(Goal, _), Hole, After).
forced([Item|Items], Next) :-
    force(Item, Next, Items).

force(call(Goal, _), Items, Tail) :-
    !,
    step(Goal, steps(fuel(0)), Items, Tail).
force(Item, [Item|Tail], Tail) :-
    Item = goal(length(List, _), _, _),
    !,
    '$skip_list'(_, List, End),
    (   End = []
    ;   End = [_|_]
    ).
force(goal(between(Low, High, X), _, _), Items, Tail) :-
    integer(Low),
    atom(High),
    !,
    (   X = Low,
        Items = Tail
    ;   Next is Low+1,
        Items = [goal(between(Next, High, X), generator(nonvar(X)), [])|Tail]
    ).
force(goal(Goal, _, _), Tail, Tail) :-
    run(Goal).
