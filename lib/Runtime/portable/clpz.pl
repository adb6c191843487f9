/*  For a system that has constraints, library(clpz) and unbounded integers. */

solver_bounds(Variable, Low, High) :-
    clpz:fd_var(Variable),
    clpz:fd_inf(Variable, Inf),
    clpz:fd_sup(Variable, Sup),
    integer_or_none(Inf, Low),
    integer_or_none(Sup, High).

% The system's would wake the goals of a variable.
subsumes_term(General, Specific) :-
    \+ \+ ( copy_term_nat(General-Specific, Left-Right),
            system:subsumes_term(Left, Right)
          ).

rational(Term) :-
    integer(Term).
