/*  A search that takes its goals in any order.

    It first takes every step that has no alternative, and then branches on a
    goal that ends, or else on the shallowest. That is fair, so its tree is finite
    if that of any order is (Ruggieri, "Existential Universal Termination of Logic
    Programs"). It ignores cuts, and so may find more answers than the user's
    clauses have, but never fewer.

    To `refute`, it skips what is not plain logic. To `solve`, it runs such goals
    in their turn, and also solves equations.

    Limits is limits(Depth, Numbers, Deadline). Numbers is `exact` or `rounded`, and
    Deadline a count of inferences.
*/

%!  rounds(?Goal) is semidet.
%   Goal may compute with numbers that are no integers.
%!  solution(+Goal, -Unknown, -Step) is semidet.
%   Step solves an equation for its one unknown.
:- dynamic rounds/1, solution/3.

search_limits(Goals, Data, limits(Depth, Numbers, 0x3fffffffffffff)) :-
    '$term_size'(Goals, _, Size),
    magnitude(Goals, Magnitude),
    Depth is 32+Size+Data+Magnitude,
    (   ( element(Goal, Goals), rounds(Goal) ; has_fraction(Goals) )
    ->  Numbers = rounded
    ;   Numbers = exact
    ).

has_fraction(Term) :-
    (   acyclic_term(Term)
    ->  holds_fraction(Term)
    ;   true
    ).

holds_fraction(Term) :-
    (   number(Term),
        \+ integer(Term)
    ;   argument(Term, Argument),
        holds_fraction(Argument)
    ).

within_depth(Depth, limits(Deepest, _, Deadline)) :-
    statistics(inferences, Now),
    (   ( Depth > Deepest ; Now > Deadline )
    ->  hopeless
    ;   true
    ).

%!  all_found(+Template, :Search, -Inner, +Limits, +Effort, -Answers) is semidet.
%   Search, which looks at the limits Inner, ends within about Effort inferences.
all_found(Template, Search, limits(Depth, Numbers, Sooner), limits(Depth, Numbers, Deadline),
          Effort, Answers) :-
    statistics(inferences, Now),
    Sooner is min(Deadline, Now+Effort),
    catch(findall(Template, ( Search, may_copy(Template) ), Found), Ball, ( is_failure(Ball), fail )),
    Answers = Found.

% A copy keeps its constraints.
may_copy(_).

%!  refuted(+Items, +Limits, +Effort) is semidet.
%   Items have no answer, and come to no side effect or deliberate error.
refuted(Items, Limits, Effort) :-
    unobserved(Items, Plain),
    all_found(_, once(unravel(Plain, refute, Inner)), Inner, Limits, Effort, []).

unobserved([], []).
unobserved([Item|Items], Plain) :-
    (   is_observable(Item)
    ->  Plain = []
    ;   Plain = [Item|Rest],
        unobserved(Items, Rest)
    ).

is_observable(effect).
is_observable(raise).
is_observable(or(Left, Right)) :-
    ( element(Item, Left) ; element(Item, Right) ),
    is_observable(Item).
is_observable(if(Condition, Then, Else)) :-
    is_observable(or(Condition, [or(Then, Else)])).

%!  unravel(+Items, +Aim, +Limits) is nondet.
unravel(Items, Aim, Limits) :-
    add_mark(Aim, Items, [], First),
    unravel(Items, Aim, Limits, marks([], First, 1, 1)).

unravel(Items, Aim, Limits, Mark0) :-
    '$term_size'(Items, _, Size),
    sweep_often(Size, Items, Aim, Limits, Swept),
    (   Swept == []
    ->  true
    ;   viable(Swept, Limits),
        is_no_repeat(Swept, Aim, Limits, Mark0, Mark),
        (   best_branch(Swept, Aim, Item, Next, Hole-After)
        ->  branch(Item, Aim, Limits, Hole, After),
            unravel(Next, Aim, Limits, Mark)
        ;   Aim == refute
        ->  true
        ;   element(Item, Swept),
            \+ memberchk(Item, [test(_, _), check(_, _)])
        ->  hopeless
        ;   true
        )
    ).

viable(Items, Limits) :-
    feasible(Items, Limits),
    \+ overshoots(Items, Limits).

% Steps without an alternative may go on for ever, so their rounds are counted.
sweep_often(Rounds, Items, Aim, Limits, Swept) :-
    within_depth(0, Limits),
    sweep(Items, [], Aim, Limits, Next, Moved),
    (   Moved == true,
        succ(Fewer, Rounds)
    ->  (   Rounds mod 8 =:= 0
        ->  viable(Next, Limits)
        ;   true
        ),
        sweep_often(Fewer, Next, Aim, Limits, Swept)
    ;   Swept = Next
    ).

% Left, reversed, are the items that stay before this one.
sweep([], _, _, _, [], _).
sweep([Item|Items], Left, Aim, Limits, Next, Moved) :-
    (   sure_step(Item, Left, Aim, Step)
    ->  Moved = true,
        (   Step = expand(Goal, Depth)
        ->  once(body_of(Goal, Depth, Limits, Body)),
            concatenate(Body, Rest, Next),
            concatenate(Body, Left, Passed)
        ;   once(Step),
            Rest = Next,
            Passed = Left
        ),
        (   Aim == solve,
            Step = expand(Goal, _),
            nature(Goal, _, senses)
        ->  Rest = Items
        ;   sweep(Items, Passed, Aim, Limits, Rest, Moved)
        )
    ;   is_barrier(Item, Aim)
    ->  Next = [Item|Items]
    ;   Next = [Item|Rest],
        sweep(Items, [Item|Left], Aim, Limits, Rest, Moved)
    ).

% What stands behind such an item must not bind its variables early.
is_barrier(Item, solve) :-
    senses(Item).

senses(other(_)).
senses(raise).
senses(effect).
senses(call(Goal, _)) :-
    nature(Goal, _, senses).
senses(or(Left, Right)) :-
    ( element(Item, Left) ; element(Item, Right) ),
    senses(Item).
senses(if(Condition, Then, Else)) :-
    senses(or(Condition, [or(Then, Else)])).

sure_step(A = B, _, _, A = B).
sure_step(cut(_), _, _, true).
sure_step(constraint(Goal), _, _, run(Goal)).
sure_step(arithmetic(Goal), Left, Aim, Step) :-
    (   (   Goal = (_ is Inputs)
        ->  ground(Inputs)
        ;   ground(Goal)
        )
    ->  Step = calculate(Goal)
    ;   Aim == solve,
        solution(Goal, Unknown, Step),
        \+ ( element(Item, Left), may_supply(Item, Unknown) )
    ).
sure_step(relation(Goal, _), _, _, run(Goal)) :-
    is_function(Goal).
sure_step(test(Goal, Inputs), _, _, run(Goal)) :-
    ground(Inputs).
sure_step(check(Goal, Inputs), _, Aim, Step) :-
    (   Aim == refute
    ->  Step = true
    ;   ground(Inputs),
        Step = run(Goal)
    ).
sure_step(sized(_, _), _, solve, true).
sure_step(guarded(_), _, refute, true).
sure_step(other(_), _, refute, true).
sure_step(raise, _, refute, hopeless).
sure_step(facts(Goal), _, _, run(Goal)) :-
    \+ has_two(run(Goal)).
sure_step(call(Goal, Depth), _, Aim, expand(Goal, Depth)) :-
    \+ has_two(rule(Goal, _, _, _)),
    \+ ( Aim == solve, Depth < 3, asks_for_arguments(Goal) ),
    \+ runs_whole(Goal, _).

may_supply(Item, Variable) :-
    \+ memberchk(Item, [arithmetic(_), test(_, _), check(_, _)]),
    \+ apart([Variable], Item).

has_two(Goal) :-
    Count = count(0),
    \+ \+ (   call(Goal),
              (   arg(1, Count, 1)
              ->  true
              ;   nb_setarg(1, Count, 1),
                  fail
              )
          ).

is_function(length(List, Length)) :-
    (   nonvar(Length)
    ;   '$skip_list'(_, List, End),
        nonvar(End)
    ).
is_function(between(Low, High, N)) :-
    ground(Low-High-N).
is_function(succ(A, B)) :-
    ( nonvar(A) ; nonvar(B) ).
is_function(plus(A, B, C)) :-
    ( ground(A-B) ; ground(A-C) ; ground(B-C) ).

runs_whole(Goal, Call) :-
    nature(Goal, _, pure),
    native(Goal, Call).

best_branch(Items, Aim, Item, Next, Gap) :-
    ranks(Items, 1, [], Aim, Ranks),
    sort(Ranks, [_-Place|_]),
    take_out(Place, Items, Item, Next, Gap).

ranks([], _, _, _, []).
ranks([Item|Items], Place, Left, Aim, Ranks) :-
    (   rank(Item, Left, Rank)
    ->  Ranks = [Rank-Place|Others]
    ;   Ranks = Others
    ),
    (   is_barrier(Item, Aim)
    ->  Others = []
    ;   succ(Place, Next),
        ranks(Items, Next, [Item|Left], Aim, Others)
    ).

% The least goes first. A call is favoured, within bounds, for what it knows.
rank(call(Goal, Depth), _, Rank) :-
    (   runs_whole(Goal, _)
    ->  Rank = 0
    ;   findall(known, ( argument(Goal, Argument), ground(Argument) ), Known),
        length(Known, Count),
        Rank is 1+max(0, Depth+8-4*Count)
    ).
rank(facts(_), _, 0).
rank(or(_, _), _, 0).
rank(if(_, _, _), _, 0).
rank(relation(Goal, Depth), _, Rank) :-
    (   counts_on(Goal, 0, _)
    ->  ( integer(Depth) -> Rank is Depth+9 ; hopeless )
    ;   Goal = between(Low, High, _),
        ground(Low-High),
        Rank = 0
    ).
rank(guarded(Goal), Left, 0) :-
    % Text that is split early comes out as atoms, where numbers may be on their way.
    term_variables(Goal, Variables),
    \+ ( element(Item, Left), Item \= guarded(_), element(Variable, Variables), may_supply(Item, Variable) ),
    \+ \+ catch(ignore(run(Goal)), error(instantiation_error, _), fail).
rank(other(Goal), Left, 0) :-
    term_variables(Goal, Variables),
    apart(Variables, Left).
rank(effect, _, 0).
rank(raise, [], 0).

take_out(Place, [First|Items], Item, Next, Gap) :-
    (   Place =:= 1
    ->  Item = First,
        Gap = Next-Items
    ;   succ(Earlier, Place),
        Next = [First|Rest],
        take_out(Earlier, Items, Item, Rest, Gap)
    ).

branch(call(Goal, Depth), solve, Limits, Hole, After) :-
    Depth < 3,
    asks_for_arguments(Goal),
    \+ runs_whole(Goal, _),
    from_the_bottom(Goal, Limits, Answers),
    !,
    element(Goal, Answers),
    % Only in plain logic is each proof an answer.
    (   nature(Goal, _, pure)
    ->  Hole = [call(Goal, Depth)|After]
    ;   Hole = After
    ).
branch(call(Goal, Depth), _, Limits, Hole, After) :-
    !,
    (   runs_whole(Goal, Call)
    ->  run(Call),
        Hole = After
    ;   body_of(Goal, Depth, Limits, Body),
        concatenate(Body, After, Hole)
    ).
branch(if(Condition, Then, Else), _, _, Hole, After) :-
    !,
    (   concatenate(Then, After, Rest),
        concatenate(Condition, Rest, Hole)
    ;   Condition = [arithmetic(Goal)],
        opposite(Goal, Opposite)
    ->  concatenate([arithmetic(Opposite)|Else], After, Hole)
    ;   concatenate(Else, After, Hole)
    ).
branch(relation(Goal, Depth), _, Limits, [Step|After], After) :-
    integer(Depth),
    counts_on(Goal, Depth, Step),
    !,
    within_depth(Depth, Limits).
branch(Item, _, _, Hole, After) :-
    perform(Item, After, Hole).

body_of(Goal, Depth, Limits, Body) :-
    within_depth(Depth, Limits),
    succ(Depth, Deeper),
    rule(Goal, Deeper, _, Body).

opposite(A < B, A >= B).
opposite(A > B, A =< B).
opposite(A =< B, A > B).
opposite(A >= B, A < B).
opposite(A =:= B, A =\= B).
opposite(A =\= B, A =:= B).
