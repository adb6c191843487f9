/*  Bounds and wake-ups from library(clpfd). */

%!  watched(+Goal, -Arguments) is semidet.
%   The numbers that the measures of Goal depend on: integer(N) if every answer
%   has an integer there, and else any(N).
:- dynamic watched/2.

solver_bounds(Variable, Low, High) :-
    clpfd:fd_var(Variable),
    clpfd:fd_inf(Variable, Inf),
    clpfd:fd_sup(Variable, Sup),
    integer_or_none(Inf, Low),
    integer_or_none(Sup, High).

tighten(Variable, Low, High) :-
    (   Low == none
    ->  true
    ;   Least is ceiling(Low),
        clpfd:'#>='(Variable, Least)
    ),
    (   High == none
    ->  true
    ;   Most is floor(High),
        clpfd:'#=<'(Variable, Most)
    ).

integer_or_none(Bound, Result) :-
    (   integer(Bound)
    ->  Result = Bound
    ;   Result = none
    ).

watch(Group) :-
    Group = group(Items, _, _, Propagator, _),
    watched_in(Items, Arguments),
    Arguments \== [],
    clpfd:make_propagator(clpc_runtime(Group), Propagator),
    add_propagator(Arguments, Propagator).

watched_in([], []).
watched_in([Item|Items], Arguments) :-
    (   Item = call(Goal, _),
        watched(Goal, Own)
    ->  concatenate(Own, Rest, Arguments)
    ;   Arguments = Rest
    ),
    watched_in(Items, Rest).

add_propagator([], _).
add_propagator([Argument|Arguments], Propagator) :-
    (   watchable(Argument, Variable)
    ->  clpfd:init_propagator(Variable, Propagator)
    ;   true
    ),
    add_propagator(Arguments, Propagator).

% A watched variable can only become an integer.
watchable(integer(Variable), Variable) :-
    var(Variable).
watchable(any(Variable), Variable) :-
    clpfd:fd_var(Variable).

unwatch(Propagator, Fate) :-
    nonvar(Propagator),
    Propagator = propagator(_, State),
    del_attr(State, clpfd_aux),
    State = Fate.
