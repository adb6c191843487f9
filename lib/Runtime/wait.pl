/*  Waiting.

    Items that can make no move wait as one group(Items, Taken, Watch), which is
    an attribute of each of their variables. Binding any of those takes the
    group, which removes it from all its variables, and solves it again. Taken
    is then bound, so a group runs once however many variables were bound.
*/

%!  shown(+Goal, -UserGoal) is semidet.
%   For a goal that the user knows by another name.
%!  watch(+Group) is semidet.
%!  unwatch(+Watch, +Fate) is semidet.
%   Have a solver resume a group when it narrows a measure, and stop that.
%   Fate is `dead`, or `processed` while the group is being shown.
:- dynamic shown/2, watch/1, unwatch/2.

%!  settle(+Items) is nondet.
%   Solves Items together with all that waits on their variables.
settle(Items0) :-
    take_waiting(Items0, Items0, Items),
    solve(Items, Stuck),
    wait(Stuck).

take_waiting(Term, Items0, Items) :-
    term_variables(Term, Variables),
    take_from(Variables, Items0, Items).

take_from([], Items, Items).
take_from([Variable|Variables], Items0, Items) :-
    (   get_attr(Variable, clpc_runtime, Group)
    ->  del_attr(Variable, clpc_runtime),
        take(Group, dead, Own),
        concatenate(Own, Items0, Items1),
        take_waiting(Own, Items1, Items2)
    ;   Items2 = Items0
    ),
    take_from(Variables, Items2, Items).

take(group(_, Taken, _), _, []) :-
    nonvar(Taken),
    !.
take(group(Items, taken, Watch), Fate, Items) :-
    stop_watching(Watch, Fate).

stop_watching(Watch, Fate) :-
    unwatch(Watch, Fate),
    !.
stop_watching(_, _).

wait([]) :-
    !.
wait(Items) :-
    goals_of(Items, Goals),
    term_variables(Goals, Variables),
    (   Variables == []
    ->  throw(error(existence_error(measure, Goals), _))
    ;   Group = group(Items, _, _),
        attach(Variables, Group),
        start_watching(Group)
    ).

start_watching(Group) :-
    watch(Group),
    !.
start_watching(_).

goals_of([], []).
goals_of([Item|Items], [Goal|Goals]) :-
    arg(1, Item, Goal),
    goals_of(Items, Goals).

% The group goes first, so that it is shown before a solver sees its watch.
attach([], _).
attach([Variable|Variables], Group) :-
    (   get_attrs(Variable, Others)
    ->  put_attrs(Variable, att(clpc_runtime, Group, Others))
    ;   put_attr(Variable, clpc_runtime, Group)
    ),
    attach(Variables, Group).

resume(Group) :-
    take(Group, dead, Items),
    settle(Items).

attr_unify_hook(Group, _) :-
    resume(Group).

% What this binds is undone once the goals have been copied.
attribute_goals(Variable, Goals, Tail) :-
    get_attr(Variable, clpc_runtime, Group),
    take(Group, processed, Items),
    home(Module),
    show(Items, Module, Goals, Tail).

show([], _, Goals, Goals).
show([Item|Items], Module, [Qualified|Goals], Tail) :-
    user_goal(Item, Goal),
    (   Module == user
    ->  Qualified = Goal
    ;   Qualified = Module:Goal
    ),
    show(Items, Module, Goals, Tail).

user_goal(call(Goal, _), UserGoal) :-
    shown(Goal, UserGoal),
    !.
user_goal(Item, Goal) :-
    arg(1, Item, Goal).
