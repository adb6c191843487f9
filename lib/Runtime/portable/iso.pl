/*  The primitives of a system that has only the ISO core. */

:- dynamic finish/4.

% Nothing tells of a cut, so the notes of a call that is cut stay behind.
finally(Goal, Cleanup) :-
    (   catch(Goal, Ball, ( call(Cleanup), throw(Ball) ))
    ;   call(Cleanup),
        fail
    ).

each_answer(Goal, false) :-
    call(Goal).

% After an exception, GNU Prolog gives the answers of a findall/3 to the one around
% it. So none passes through this, and answers that are not its own are dropped.
findall(Template, Goal, Answers) :-
    system:findall(clpc_runtime(Template, Ball), catch(Goal, Ball, true), Found),
    own_answers(Found, Own),
    Answers = Own.

own_answers([], []).
own_answers([First|Found], Answers) :-
    (   subsumes_term(clpc_runtime(_, _), First)
    ->  First = clpc_runtime(Answer, Ball),
        ( var(Ball) -> Answers = [Answer|Others] ; throw(Ball) )
    ;   Answers = Others
    ),
    own_answers(Found, Others).

term_attvars(_, []).

copy_term_nat(Term, Copy) :-
    copy_term(Term, Copy).

bare_copy(Term, Copy, []) :-
    copy_term(Term, Copy).

% Integers may be bounded, and sums of products of these do not overflow 60 bits.
rational(Term) :-
    integer(Term),
    abs(Term) < 0x1000000.

call_controlled(Goal) :-
    solve([call(Goal, new)], 0, Stuck),
    (   finish(Stuck, tries(1), Variables, Answers)
    ->  element(Variables, Answers)
    ;   enumerate(Stuck, 0)
    ).
