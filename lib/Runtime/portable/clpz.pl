/*  Bounds from library(clpz). */

solver_bounds(Variable, Low, High) :-
    clpz:fd_var(Variable),
    clpz:fd_inf(Variable, Inf),
    clpz:fd_sup(Variable, Sup),
    integer_or_none(Inf, Low),
    integer_or_none(Sup, High).
