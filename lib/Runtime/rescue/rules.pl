/*  The user's clauses as data, for the searches that stand in for them.

    A body is a list of items:

      - call(Goal, Depth) has rules, and facts(Goal) has only facts;
      - A = B, cut(Choice), or(Items, Items) and if(Items, Items, Items);
      - arithmetic(Goal) is is/2 or a comparison;
      - relation(Goal, Depth) is length/2, between/3, succ/2 or plus/3;
      - constraint(Goal) can be posted at any time;
      - guarded(Goal) raises an instantiation error until it knows enough;
      - test(Goal, Inputs) binds nothing, and stays true as more is bound;
      - check(Goal, Inputs) binds nothing;
      - other(Goal) is any other goal that has no side effects;
      - sized(Dimensions, Constraint) says what the next item will enforce;
      - `raise` raises an error, and `effect` stands for the rest.

    No `call` comes before a cut or in a condition.
*/

%!  rule(?Goal, +Depth, +Choice, -Items) is nondet.
%   A clause of Goal. Its calls have Depth, and its cuts go back to Choice.
%!  native(+Goal, -Call) is nondet.
%   Call runs the user's clauses, and is proved to end.
%!  nature(?Goal, -Recursion, -Logic) is det.
%   Recursion is `flat` or `recursive`. Logic is `pure`, `tests` if it can tell
%   what is bound only by failing or cutting, or else `senses`.
:- dynamic rule/4, native/2, nature/3.

%!  clause_of(?Goal, +Depth, -Items) is nondet.
%   As rule/4, for a search that keeps to the cuts.
clause_of(Goal, Depth, Items) :-
    prolog_current_choice(Choice),
    rule(Goal, Depth, Choice, Items).

hopeless :-
    throw('clpc: hopeless').

%!  touch(@Goal) is det.
%   Stands in a watched clause for Goal, which has side effects.
touch(_) :-
    throw('clpc: effect').

%!  magnitude(+Goals, -Magnitude) is det.
%   The largest of the integers among the arguments of Goals, or 0.
magnitude(Goals, Magnitude) :-
    findall(Size,
            ( element(Goal, Goals), argument(Goal, N), integer(N), Size is abs(N) ),
            Sizes),
    greatest([0|Sizes], Magnitude).

%!  is_deep(+Depth, +Integers, +Watch) is semidet.
%   Neither the data of the call nor its integers account for Depth.
is_deep(Depth, Integers, Watch) :-
    spent(Watch, Spent),
    Spent > 200_000,
    known(Watch, Known),
    Depth > 256+Known,
    arg(7, Watch, call(Whole, _, _)),
    magnitude([Whole], Magnitude),
    Depth > 256+Known+Integers+Magnitude.

%!  perform(+Item, +Items, -Next) is nondet.
%   Does what the user's clause does for any item but a call.
perform(A = B, Items, Items) :-
    A = B.
perform(cut(Choice), Items, Items) :-
    prolog_cut_to(Choice).
perform(or(Left, Right), Items, Next) :-
    (   concatenate(Left, Items, Next)
    ;   concatenate(Right, Items, Next)
    ).
perform(if(Condition, Then, Else), Items, Next) :-
    (   perform_all(Condition)
    ->  concatenate(Then, Items, Next)
    ;   concatenate(Else, Items, Next)
    ).
perform(arithmetic(Goal), Items, Items) :-
    calculate(Goal).
perform(facts(Goal), Items, Items) :-
    run(Goal).
perform(relation(Goal, _), Items, Items) :-
    run(Goal).
perform(constraint(Goal), Items, Items) :-
    run(Goal).
perform(guarded(Goal), Items, Items) :-
    run(Goal).
perform(test(Goal, _), Items, Items) :-
    run(Goal).
perform(check(Goal, _), Items, Items) :-
    run(Goal).
perform(other(Goal), Items, Items) :-
    run(Goal).
perform(sized(_, _), Items, Items).
perform(raise, _, _) :-
    hopeless.
perform(effect, _, _) :-
    hopeless.

perform_all([]).
perform_all([Item|Items]) :-
    perform(Item, Items, Next),
    perform_all(Next).

% One inference can double the length of a number.
calculate(Goal) :-
    (   '$term_size'(Goal, 4096, _)
    ->  call(Goal)
    ;   hopeless
    ).

%!  counts_on(+Goal, +Depth, -Item) is semidet.
%   Goal has answers without end, and Item takes its first step.
counts_on(length(List, Length), Depth, or([End = [], Last], [End = [_|_], Later])) :-
    var(Length),
    '$skip_list'(_, List, End),
    var(End),
    succ(Depth, Deeper),
    Last = relation(length(List, Length), Depth),
    Later = relation(length(List, Length), Deeper).
counts_on(between(Low, High, N), Depth, or([N = Low], [Later])) :-
    var(N),
    integer(Low),
    ( High == inf ; High == infinite ),
    Next is Low+1,
    succ(Depth, Deeper),
    Later = relation(between(Next, High, N), Deeper).
