/*  The scheduler and the searches, without rationals, attributes or setarg/3. */

% A cell is cell(Identity, Kind, Lows, Highs). Each is an open list, whose last
% element is the bound. A variable first gets a cell for each time that it occurs.
cells([], _, []).
cells([Variable-K|Open], Kind, [cell(Variable, Kind, [Low|_], [High|_])-K|Terms]) :-
    new_cell(Kind, Variable, cell(_, _, Low, High)),
    cells(Open, Kind, Terms).

share_cells(Term) :-
    cells_in(Term, Cells, []),
    keysort(Cells, Sorted),
    join_neighbours(Sorted).

cells_in(Term, Cells, Tail) :-
    (   \+ compound(Term)
    ->  Cells = Tail
    ;   Term = cell(Identity, Kind, _, _)
    ->  Cells = [Identity-Kind-Term|Tail]
    ;   Term =.. [_|Arguments],
        cells_in_each(Arguments, Cells, Tail)
    ).

cells_in_each([], Tail, Tail).
cells_in_each([Term|Terms], Cells, Tail) :-
    cells_in(Term, Cells, Rest),
    cells_in_each(Terms, Rest, Tail).

join_neighbours([]).
join_neighbours([Key-Cell|Cells]) :-
    (   Cells = [Next-Other|_],
        Next == Key
    ->  Cell = Other
    ;   true
    ),
    join_neighbours(Cells).

% A bare `none` is that of a term which is no variable. It is never narrowed.
latest(none, none, _).
latest([First|Later], Bound, End) :-
    (   var(Later)
    ->  Bound-End = First-Later
    ;   latest(Later, Bound, End)
    ).

extreme(cell(_, _, Lows, Highs), K, Bound) :-
    (   K > 0
    ->  latest(Highs, Bound, _)
    ;   latest(Lows, Bound, _)
    ).

% A value may be no integer, so its bound is rounded outwards.
restrict(Cell, K, Rest, Changed) :-
    Cell = cell(_, Kind, Lows, Highs),
    Sign is sign(K),
    (   Kind == value
    ->  Bound is Sign*(-Rest div abs(K))
    ;   Bound is -Sign*(Rest div abs(K))
    ),
    (   Sign > 0
    ->  latest(Lows, Old, End)
    ;   latest(Highs, Old, End)
    ),
    (   (   Lows == none
        ;   \+ rational(Bound)
        ;   Old \== none,
            Sign*Bound =< Sign*Old
        )
    ->  true
    ;   End = [Bound|_],
        Changed = true,
        extreme(Cell, -1, Low),
        extreme(Cell, 1, High),
        \+ crossed(cell(_, _, Low, High))
    ).

ratio(A, B, Ratio) :-
    A mod B =:= 0,
    Ratio is A//B,
    rational(Ratio).

whole_part(A, B, Whole) :-
    Whole is A div B.

% No bounds are passed back to a solver.
feasible(Items, limits(_, Numbers, _)) :-
    (   acyclic_term(Items)
    ->  \+ \+ hold_together(Items, Numbers)
    ;   hopeless
    ).

% Fuel is a number, and an open list with an element for each step taken.
fuel(new, Goal, fuel(Amount, _)) :-
    '$term_size'(Goal, _, Cells),
    Amount is Cells+8.
fuel(steps(Fuel), _, Fuel).

draw(fuel(Amount, Taken), _) :-
    '$skip_list'(Count, Taken, [_|_]),
    Count < Amount.

leave_tries(_, _).

enumerate([], _) :-
    !.
enumerate(Items, Size) :-
    (   reaches(Items, Size, [])
    ;   \+ \+ reaches(Items, Size, [_|_]),
        Next is Size+1,
        enumerate(Items, Next)
    ).

reaches(Items, Size, Left) :-
    (   succ(Less, Size)
    ->  Items = [_|_],
        forced(Items, Next),
        solve(Next, 0, Stuck),
        reaches(Stuck, Less, Left)
    ;   Left = Items
    ).

has_two(Goal) :-
    findall(one, Goal, [_, _|_]).

% No call comes before a cut, so the items up to it can be performed here.
clause_of(Goal, Depth, Items) :-
    rule(Goal, Depth, _, Body),
    up_to_cut(Body, Rest, Cuts),
    (   Cuts == true,
        !,
        after_cut(Rest, Items)
    ;   Items = Rest
    ).

% So perform/3 never meets a cut.
prolog_cut_to(_) :-
    hopeless.

after_cut(Body, Items) :-
    up_to_cut(Body, Rest, Cuts),
    (   Cuts == true,
        !,
        after_cut(Rest, Items)
    ;   Items = Rest
    ).

up_to_cut(Items, Rest, Cuts) :-
    (   \+ may_cut(Items)
    ->  Rest-Cuts = Items-false
    ;   Items = [cut(_)|Later]
    ->  Rest-Cuts = Later-true
    ;   Items = [First|Later],
        perform(First, Later, Next),
        up_to_cut(Next, Rest, Cuts)
    ).

may_cut(Items) :-
    element(Item, Items),
    (   Item = cut(_)
    ;   ( Item = or(Left, Right) ; Item = if(_, Left, Right) ),
        ( may_cut(Left) ; may_cut(Right) )
    ).

solving(Goal, Call, Data) :-
    Ball = error(instantiation_error, _),
    owning(Owner,
           catch(( call(Call), count_up(Owner, given, _) ),
                 Ball,
                 solve_instead(Goal, Call, Data, Owner, Ball))).

solve_instead(Goal, Call, Data, Owner, Ball) :-
    term_variables(Goal, Variables),
    (   is_silent(Goal),
        search_limits([Goal], Data, Limits),
        attempt(Variables, solution_of(Goal, Call, Limits), 1_000_000, answers(Found))
    ->  note_given(Owner, Call, Variables, _),
        element(Variables, Found),
        (   nature(Goal, _, pure)
        ->  true
        ;   is_first(Owner, Variables)
        ),
        \+ was_given(Owner, Variables)
    ;   throw(Ball)
    ).
