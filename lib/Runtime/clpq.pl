/*  Working with library(clpq). It has no hook for a change of bounds. */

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

%!  unify_singly(?A, ?B) is semidet.
%   As A = B. The solver loses constraints if it has to take in several
%   aliased variables at once.
unify_singly(A, B) :-
    unifiable(A, B, Bindings),
    bind_singly(Bindings).

bind_singly([]).
bind_singly([Variable=Value|Earlier]) :-
    bind_singly(Earlier),
    Variable = Value.
