/*  The primitives of Trealla Prolog. */

clock(Now) :-
    (   bb_get(clpc_runtime, Time)
    ->  Now = Time
    ;   Now = 0
    ).

set_clock(Now) :-
    bb_put(clpc_runtime, Now).

finally(Goal, Cleanup) :-
    call_cleanup(Goal, Cleanup).

each_answer(Goal, Last) :-
    call_cleanup(Goal, Last = true).

bare_copy(Term, Copy, Constraints) :-
    copy_term(Term, Copy, Constraints).

% The system's would wake the goals of a variable.
subsumes_term(General, Specific) :-
    \+ \+ ( copy_term_nat(General-Specific, Left-Right),
            system:subsumes_term(Left, Right)
          ).

rational(Term) :-
    integer(Term).

in_order :-
    bb_get(clpc_in_order, true).

restore_order(Before) :-
    bb_b_put(clpc_in_order, Before).
