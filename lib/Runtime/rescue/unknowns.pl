/*  Answers in place of an instantiation error. */

%!  solving(+Goal, +Call, +Data) is nondet.
%   Call is Goal as it would run otherwise. If it raises an instantiation error,
%   and a search in any order ends, that gives the other answers.
solving(Goal, Call, Data) :-
    Count = count(0),
    Ball = error(instantiation_error, _),
    catch(counted(Call, Count), Ball, solve_instead(Goal, Call, Data, Count, Ball)).

counted(Call, Count) :-
    run(Call),
    arg(1, Count, Before),
    succ(Before, After),
    nb_setarg(1, Count, After).

solve_instead(Goal, Call, Data, count(Count), Ball) :-
    term_variables(Goal, Variables),
    (   is_silent(Goal),
        search_limits([Goal], Data, Limits),
        attempt(Variables, solution_of(Goal, Call, Limits), 4_000_000, answers(Found))
    ->  first_answers(run(Call), Count, Variables, Owed),
        (   nature(Goal, _, pure)
        ->  element(Variables, Found)
        ;   trie_new(Seen),
            element(Variables, Found),
            key(Variables, Key),
            trie_insert(Seen, Key)
        ),
        not_given(Variables, Owed)
    ;   throw(Ball)
    ).

% The search ignores cuts, so the user's clauses must confirm what it finds.
solution_of(Goal, Call, Limits) :-
    unravel([call(Goal, 0)], solve, Limits),
    (   nature(Goal, _, pure)
    ->  true
    ;   copy_term(Goal-Call, Answer-Proof),
        once(run(Proof)),
        (   Answer =@= Goal
        ->  true
        ;   hopeless
        )
    ).

% Goal is linear in its one unknown, and all else is an integer. Step binds the
% unknown to the integer that solves it, or fails.
solution(Goal, Unknown, Step) :-
    (   Goal = (Left is Right),
        integer(Left)
    ;   Goal = (Left =:= Right)
    ),
    term_variables(Goal, [Unknown]),
    slope(Left-Right, Slope, Offset),
    Slope =\= 0,
    (   Offset mod Slope =:= 0
    ->  Step = (Unknown is -Offset//Slope)
    ;   Step = fail
    ).

slope(Term, 1, 0) :-
    var(Term),
    !.
slope(Term, 0, Value) :-
    ground(Term),
    !,
    Value is Term,
    integer(Value).
slope(A+B, Slope, Offset) :-
    slope(A, SlopeA, OffsetA),
    slope(B, SlopeB, OffsetB),
    Slope is SlopeA+SlopeB,
    Offset is OffsetA+OffsetB.
slope(A-B, Slope, Offset) :-
    slope(A+ -1*B, Slope, Offset).
slope(-A, Slope, Offset) :-
    slope(-1*A, Slope, Offset).
slope(A*B, Slope, Offset) :-
    slope(A, SlopeA, OffsetA),
    slope(B, SlopeB, OffsetB),
    SlopeA*SlopeB =:= 0,
    Slope is SlopeA*OffsetB+SlopeB*OffsetA,
    Offset is OffsetA*OffsetB.
