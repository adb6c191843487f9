/*  The second level: unfolding goals that wait (Mesnard, section 5).

    When a call with no upper bound is unfolded, the history records the least
    value of one of its measures. A call is unfolded only if none of its clauses
    would raise a recorded value. So the recursion can go no deeper than that
    value, which the state history(Depth) enforces too: the bounds that we can
    compute may be weaker than the true ones.
*/

%!  unfold_waiting(+Term) is nondet.
%   Unfolds the goals that wait on the variables of Term. This always ends.
unfold_waiting(Term) :-
    take_waiting(Term, []-[], Items-Callers),
    unfold(Items, [], Stuck),
    wait(Stuck, Callers).

unfold(Items, History0, Stuck) :-
    (   split(Items, _, call(Goal, State), Next, Hole-After),
        record(State, Goal, Items, History0, History, Depth),
        \+ (   step(Goal, history(Depth), Hole, After),
               element(Earlier-Index-Least, History),
               least(Earlier, Index, Next, Raised),
               Raised > Least
           )
    ->  step(Goal, history(Depth), Hole, After),
        solve(Next, 64, Left),
        unfold(Left, History, Stuck)
    ;   Stuck = Items
    ).

record(history(Depth0), _, _, History, History, Depth) :-
    !,
    succ(Depth, Depth0).
record(State, Goal, Items, History, [Goal-Index-Least|History], Least) :-
    State \= depth(_),
    least(Goal, Index, Items, Least).

%!  least(+Goal, ?Index, +Items, -Least) is nondet.
%   Where Items hold, measure number Index of Goal is at least Least.
least(Goal, Index, Items, Least) :-
    findall(Value,
            ( post([call(Goal, new)|Items], [Views|_]),
              element([case(_, [Measures])], Views),
              element(Sum/Step, Measures),
              linear(-Sum, Constant-Terms),
              (   highest(Terms, Constant, Most, [])
              ->  Value is max(0, floor(-Most rdiv Step))
              ;   Value = 0
              )
            ),
            Values),
    Numbered =.. [values|Values],
    compound(Numbered),
    arg(Index, Numbered, Least).
