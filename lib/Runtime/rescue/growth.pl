/*  Which arguments give this result, where the result only grows?

    Searched from the top, Fibonacci's recursion takes exponential time to run
    backwards. But if no recursive call can have a larger result than the one that
    is known, all answers up to that size can be found from the bottom.
*/

%!  may_grow(?Goal, -General, -Quantity) is semidet.
%   General is Goal with only the arguments that its recursion passes on. Quantity
%   is the size or the value of its result.
%!  accumulates(?Goal, -Accumulators, -Result) is semidet.
%   The recursion passes Result on, and in the end it is one of Accumulators.
:- dynamic may_grow/3, accumulates/3.

grown(Goal, Answers) :-
    asks_for_arguments(Goal),
    nature(Goal, _, pure),
    search_limits([Goal], 0, Limits),
    from_the_bottom(Goal, Limits, Answers).

asks_for_arguments(Goal) :-
    may_grow(Goal, _, Quantity),
    \+ ground(Goal),
    amount(Quantity, _).

%!  from_the_bottom(+Goal, +Limits, -Answers) is semidet.
%   Answers are ground, and hold each answer of Goal once.
from_the_bottom(Goal, Limits, Answers) :-
    Limits = limits(_, exact, _),
    term_attvars(Goal, []),
    may_grow(Goal, General, Quantity),
    amount(Quantity, Bound),
    \+ (   rule(General, 0, _, Items),
           element(call(Call, _), Items),
           same_functor(Call, General),
           \+ stays_within(General, Call, Bound, Items, Limits)
       ),
    !,
    all_found(Found, saturate(General, Bound, Inner, [], Found), Inner, Limits, 1_000_000,
              [Answers]).

amount(value(N), N) :-
    integer(N).
amount(size(spine, Term), Size) :-
    ground(Term),
    size(spine, Term, Size).

stays_within(Head, Call, Bound, Items, Limits) :-
    may_grow(Head, _, Whole),
    may_grow(Call, _, Part),
    Larger is Bound+1,
    refuted([sized([A=Whole], Bound >= A), sized([B=Part], B >= Larger)|Items], Limits, 20_000).

saturate(General, Bound, Limits, Known, All) :-
    findall(General, derived(General, Bound, Limits, Known), Found),
    with_new(Found, Known, More),
    (   More == Known
    ->  All = Known
    ;   saturate(General, Bound, Limits, More, All)
    ).

derived(Head, Bound, Limits, Known) :-
    rule(Head, 0, _, Items),
    looked_up(Items, Head, Known, Plain),
    unravel(Plain, solve, Limits),
    may_grow(Head, _, Own),
    (   amount(Own, Amount)
    ->  Amount =< Bound
    ;   hopeless
    ).

looked_up([], _, _, []).
looked_up([Item|Items], Head, Known, [Plain|Rest]) :-
    (   Item = call(Call, _),
        same_functor(Call, Head)
    ->  Plain = facts(clpc_runtime:element(Call, Known))
    ;   Plain = Item
    ),
    looked_up(Items, Head, Known, Rest).

with_new([], Known, Known).
with_new([Answer|Answers], Known, All) :-
    (   \+ ground(Answer)
    ->  hopeless
    ;   memberchk(Answer, Known)
    ->  with_new(Answers, Known, All)
    ;   with_new(Answers, [Answer|Known], All)
    ).

%!  overshoots(+Items, +Limits) is semidet.
%   The accumulators of a call have passed its result, and by induction on its
%   clauses they never come back.
overshoots(Items, Limits) :-
    Limits = limits(_, exact, _),
    element(call(Goal, _), Items),
    accumulates(Goal, Accumulators, Result),
    integer(Result),
    Larger is Result+1,
    forall(element(Accumulator, Accumulators),
           \+ hold_together([arithmetic(Accumulator =< Result)|Items], exact)),
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    accumulates(Head, Own, Result),
    forall(rule(Head, 0, _, Body),
           (   all_at_least(Own, Larger, Body, Assumed),
               stays_above(Head, Result, Assumed, Limits)
           )).

all_at_least([], _, Items, Items).
all_at_least([N|Ns], Least, Items, [arithmetic(N >= Least)|Rest]) :-
    all_at_least(Ns, Least, Items, Rest).

stays_above(Head, Result, Items, Limits) :-
    (   element(call(Call, _), Items),
        same_functor(Call, Head)
    ->  accumulates(Call, Accumulators, Passed),
        Passed == Result,
        forall(element(Accumulator, Accumulators),
               \+ feasible([arithmetic(Accumulator =< Result)|Items], Limits))
    ;   \+ feasible(Items, Limits)
    ).
