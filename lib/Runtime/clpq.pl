/*  Bounds from library(clpq). It has no hook for a change of them. */

solver_bounds(Variable, Low, High) :-
    get_attr(Variable, clpqr_itf, _),
    (   clpq:inf(Variable, Low)
    ->  true
    ;   Low = none
    ),
    (   clpq:sup(Variable, High)
    ->  true
    ;   High = none
    ).
