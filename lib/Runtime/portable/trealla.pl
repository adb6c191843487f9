/*  The primitives of Trealla Prolog. */

% Given variables from a term, atom_concat/3 can repeat its first split for ever.
run(atom_concat(A, B, C)) :-
    var(A),
    var(B),
    !,
    atom_concat(Front, Back, C),
    A-B = Front-Back.
run(Goal) :-
    call(Goal).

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

% The goals that copy_term/3 gives have the variables of Term.
bare_copy(Term, Copy, Constraints) :-
    copy_term(Term, _, Goals),
    copy_term_nat(Term-Goals, Copy-Constraints).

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
