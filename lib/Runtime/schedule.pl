/*  Running goals in an order that ends.

    The goals still to be solved are a list of items, in the program's order:

      - call(Goal, State) is a call of a predicate with control. State is
          - new, if it comes from another component;
          - depth(Levels), if its proofs can recurse at most so often on each
            level of its measures, where `none` is no bound;
          - steps(Fuel), if it comes from a determinate step.
      - goal(Goal, Kind, Views) is any other goal. Kind says when it may run.

    This always ends. Each move removes an item, makes one ground, or replaces it by calls of
    lower components and by recursive calls with less depth or less fuel. Steps
    on fuel also draw on one allowance for all branches, so they cannot multiply.
*/

%!  step(?Goal, +State, -Items, ?Tail) is nondet.
%   A clause of Goal, with its body as Items.
%!  controlled(?Goal, -Recursion, -Errors) is det.
%   Recursion is `flat` or `recursive`; Errors is `safe` or `raises`.
%!  version(+Goal, -Call) is nondet.
%   Call has the answers of Goal, ends, and does not wait.
%!  unproved(+Goal, -Call) is nondet.
%   Goal must not wait, though Call is not known to end.
%!  doubted(+Goal, -Watched, -Match, -Call) is semidet.
%   Call runs the user's clauses, and a probe of Watched may show that it ends.
%!  grown(+Goal, -Answers) is semidet.
%   Answers are ground, and hold each answer of Goal once.
:- dynamic step/4, controlled/3, version/2, unproved/2, doubted/4, grown/2.

%!  solve(+Items, +Free, -Stuck) is nondet.
%   Makes moves until only the items in Stuck are left. At most Free of them,
%   on all branches together, are steps that no measure bounds.
solve(Items, Free, Stuck) :-
    moves(Items, free(Free), Stuck).

moves([], _, []) :-
    !.
moves(Items, Free, Stuck) :-
    (   choose(Items, Free, Next, Move)
    ->  call(Move),
        moves(Next, Free, Stuck)
    ;   Stuck = Items
    ).

%!  split(+Items, -Left, -Item, -Next, -Gap) is nondet.
%   Item is one of Items, and Left, reversed, are those before it. Next is Items
%   with Gap, a difference list, in its place.
split(Items, Left, Item, Next, Gap) :-
    split(Items, [], Left, Item, Next, Gap).

split([Item|After], Left, Left, Item, Hole, Hole-After).
split([First|Items], Left0, Left, Item, [First|Next], Gap) :-
    split(Items, [First|Left0], Left, Item, Next, Gap).

goals_of([], []).
goals_of([Item|Items], [Goal|Goals]) :-
    arg(1, Item, Goal),
    goals_of(Items, Goals).

% The moves, best first.
choose(Items, _, Next, Move) :-
    split(Items, Left, Item, Next, Gap),
    ready(Item, Left, Gap, Move).
choose(Items, _, Items, element(Goal, Answers)) :-
    split(Items, Left, call(Goal, new), _, _),
    may_overtake(Left, Goal),
    grown(Goal, Answers).
choose(Items, _, Next, Move) :-
    (   depths(Items, Depths)
    ->  bounded(Items, Depths, Next, Move)
    ;   Move = fail
    ).
choose([call(Goal, _)|Next], _, Next, run(Call)) :-
    unproved(Goal, Call).
choose(Items, Free, Next, Move) :-
    split(Items, _, call(Goal, State), Next, Gap),
    determinate(Goal, State, Free, Gap, Move).
choose(Items, _, Next, step(Goal, depth(Levels), Hole, After)) :-
    split(Items, _, call(Goal, depth(Levels)), Next, Hole-After),
    \+ memberchk(none, Levels).
choose(Items, _, Next, run(Call)) :-
    split(Items, Left, call(Goal, _), Next, After-After),
    doubted(Goal, Watched, Match, Call),
    may_overtake(Left, Goal),
    % Constraints can only make the search smaller.
    copy_term_nat(Watched, Copy),
    probe(Copy, Match, 4096, ends).
choose([goal(Goal, arithmetic(_), _)|Next], _, Next, run(Goal)) :-
    % Nothing is left that could supply its input: let it raise its error.
    \+ memberchk(call(_, _), Next),
    \+ memberchk(goal(_, generator(_), _), Next).

% A goal that can raise an error must not overtake one that might have failed.
ready(call(Goal, _), Left, After-After, run(Call)) :-
    version(Goal, Call),
    may_overtake(Left, Goal).
ready(call(Goal, _), _, Hole-After, step(Goal, new, Hole, After)) :-
    controlled(Goal, flat, _).
ready(goal(Goal, Kind, _), Left, After-After, run(Goal)) :-
    may_run(Kind, Goal, Left).

may_overtake(Left, Goal) :-
    (   Left == []
    ->  true
    ;   controlled(Goal, _, safe)
    ).

may_run(safe, _, _).
may_run(in_turn, _, []).
may_run(arithmetic(Inputs), Goal, Left) :-
    ground(Inputs),
    harmless(Left, Goal).
may_run(generator(Finite), Goal, Left) :-
    call(Finite),
    harmless(Left, Goal).
may_run(constraint, Goal, Left) :-
    % A constrained variable refuses to become anything but a number.
    term_variables(Goal, Variables),
    term_variables(Left, Earlier),
    \+ (   element(Variable, Variables),
           \+ attvar(Variable),
           element(Same, Earlier),
           Same == Variable
       ),
    harmless(Left, Goal).

harmless([], _).
harmless([_|_], Goal) :-
    copy_term_nat(Goal, Copy),
    \+ \+ catch(ignore(run(Copy)), error(_, _), fail).

% The first call whose own measures complete its bounds.
bounded([Item|Items], [Own|Depths], Next, Move) :-
    (   Item = call(Goal, State),
        \+ all_unbounded(Own),
        (   State = depth(Inherited)
        ->  tighter(Inherited, Own, Levels)
        ;   Levels = Own
        ),
        \+ memberchk(none, Levels)
    ->  Move = step(Goal, depth(Levels), Next, Items)
    ;   Next = [Item|Rest],
        bounded(Items, Depths, Rest, Move)
    ).

all_unbounded([]).
all_unbounded([none|Levels]) :-
    all_unbounded(Levels).

% At most one clause applies. Fuel is given once and shared by all recursive
% calls that follow, so goals that feed each other cannot go on for ever.
determinate(Goal, State, Free, Hole-After, Move) :-
    matches(Goal, Matches),
    (   Matches == []
    ->  Move = fail
    ;   Matches = [_],
        fuel(State, Goal, Fuel),
        draw(Fuel, Free),
        Move = step(Goal, steps(Fuel), Hole, After)
    ).

draw(Fuel, Free) :-
    arg(1, Fuel, Amount),
    succ(Less, Amount),
    arg(1, Free, Total),
    succ(Fewer, Total),
    setarg(1, Fuel, Less),
    nb_setarg(1, Free, Fewer).

matches(Goal, Matches) :-
    copy_term_nat(Goal, Copy),
    findall(match, step(Copy, steps(_), _, _), Matches).

fuel(new, Goal, fuel(Amount)) :-
    '$term_size'(Goal, _, Cells),
    Amount is Cells+8.
fuel(steps(Fuel), _, Fuel).

%!  deeper(+State, +Level, -Inner) is semidet.
%   Inner is the state of a recursive call on which the measures of Level fall.
deeper(depth(Levels), Level, depth(Inner)) :-
    !,
    spend(Level, Levels, Inner).
deeper(State, _, State).

spend(1, [Depth|Later], [Less|Unbounded]) :-
    !,
    succ(Less, Depth),
    forget(Later, Unbounded).
spend(Level, [Depth|Later], [Depth|Inner]) :-
    succ(Next, Level),
    spend(Next, Later, Inner).

forget([], []).
forget([_|Levels], [none|Unbounded]) :-
    forget(Levels, Unbounded).
