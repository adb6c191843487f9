/*  Waiting, on the attribute that the system's own file provides. */

displayed(Group, Goals, Tail) :-
    take(Group, processed, Items-_),
    show(Items, user, Goals, Tail).

has_looped(Goal) :-
    term_attvars(Goal, Variables),
    element(Variable, Variables),
    get_attr(Variable, clpc_runtime, _).

% The top level finds the groups by itself, and every binding resumes one.
enlist(_).

credit(_, 0).

start_watching(_).

stop_watching(_, _).
