/*  Waiting.

    Items that can make no move wait as one
    group(Items, Callers, Taken, Watch, Credit), which is an attribute of each of
    their variables. Binding any of those takes the group, which removes it from
    all its variables, and solves it again. Taken is then bound, so a group runs
    once however many variables were bound. While it has Credit, a binding that
    only makes a term longer just moves the group to the new open end.

    Callers has Variables-Given for each call from outside that is still owed
    something: its variables, and the answers that it has had already. A group
    is always reachable from one of them, so no answer looks surer than it is.
*/

%!  shown(+Goal, -UserGoal) is semidet.
%   For a goal that the user knows by another name.
%!  watch(+Group) is semidet.
%!  unwatch(+Watch, +Fate) is semidet.
%   Have a solver resume a group when it narrows a measure, and stop that.
%   Fate is `dead`, or `processed` while the group is being shown.
%!  finish(+Stuck, +Tries, -Variables, -Answers) is semidet.
%   A search in any order finds that Stuck has just these Answers.
:- dynamic shown/2, watch/1, unwatch/2, finish/4.

%!  call_controlled(+Goal) is nondet.
call_controlled(Goal) :-
    term_variables(Goal, Variables),
    settle([call(Goal, new)]-[Variables-[]], tries(2)).

%!  settle(+Work, +Tries) is nondet.
%   Solves Items-Callers together with all that waits on their variables.
settle(Work, Tries) :-
    Work = Own-_,
    take_waiting(Own, Work, Items-Callers),
    goals_of(Items, Goals),
    '$term_size'(Goals, _, Cells),
    Free is 4*Cells+64,
    solve(Items, Free, Stuck),
    conclude(Stuck, Tries, Callers).

conclude([call(Goal, _)], tries(2), _) :-
    only_repeats(Goal),
    !,
    fail.
conclude(Stuck, Tries, Callers) :-
    finish(Stuck, Tries, Variables, Answers),
    !,
    element(Variables, Answers),
    wait([], Callers).
conclude(Stuck, _, Callers) :-
    wait(Stuck, Callers).

% Every clause leads to an instance of Goal, so no proof is the shortest.
only_repeats(Goal) :-
    copy_term_nat(Goal, Copy),
    copy_term(Copy, Original),
    \+ (   step(Copy, steps(_), Items, []),
           \+ ( element(call(Inner, _), Items), subsumes_term(Original, Inner) )
       ).

take_waiting(Term, Work0, Work) :-
    term_variables(Term, Variables),
    take_from(Variables, Work0, Work).

take_from([], Work, Work).
take_from([Variable|Variables], Items0-Callers0, Work) :-
    (   get_attr(Variable, clpc_runtime, Group)
    ->  del_attr(Variable, clpc_runtime),
        take(Group, dead, Own-Theirs),
        concatenate(Own, Items0, Items),
        concatenate(Theirs, Callers0, Callers),
        take_waiting(Own, Items-Callers, Work1)
    ;   Work1 = Items0-Callers0
    ),
    take_from(Variables, Work1, Work).

take(group(_, _, Taken, _, _), _, []-[]) :-
    nonvar(Taken),
    !.
take(group(Items, Callers, taken, Watch, _), Fate, Items-Callers) :-
    stop_watching(Watch, Fate).

stop_watching(Watch, Fate) :-
    unwatch(Watch, Fate),
    !.
stop_watching(_, _).

wait([], Callers) :-
    !,
    \+ (   element(Variables-Given, Callers),
           element(Answer, Given),
           subsumes_term(Answer, Variables)
       ).
wait(Items, Callers) :-
    goals_of(Items, Goals),
    term_variables(Goals, Own),
    variables_of(Callers, Lists),
    term_variables(Lists, Reachable),
    (   Reachable == []
    ->  % Nothing could wake it, and further proofs would add nothing.
        once(enumerate(Items, 0)),
        wait([], Callers)
    ;   term_variables(Own-Reachable, Both),
        concatenate(Own, Reachable, Apart),
        (   Both == Apart
        ->  take_waiting(Reachable, Items-Callers, All-Everyone),
            goals_of(All, AllGoals),
            term_variables(AllGoals-Reachable, Variables)
        ;   All-Everyone-Variables = Items-Callers-Own
        ),
        credit(All, Credit),
        Group = group(All, Everyone, _, _, Credit),
        attach(Variables, Group),
        enlist(Group),
        start_watching(Group)
    ).

% The list holds the groups of all compiled files, the newest first.
enlist(Group) :-
    (   nb_current('clpc: waiting', Earlier)
    ->  drop_taken(Earlier, Open)
    ;   Open = []
    ),
    b_setval('clpc: waiting', [clpc_runtime-Group|Open]).

drop_taken(Groups, Open) :-
    (   Groups = [_-Group|Rest],
        arg(3, Group, Taken),
        nonvar(Taken)
    ->  drop_taken(Rest, Open)
    ;   Open = Groups
    ).

variables_of([], []).
variables_of([Variables-_|Callers], [Variables|Lists]) :-
    variables_of(Callers, Lists).

has_looped(Goal) :-
    nb_current('clpc: waiting', [_|_]),
    term_variables(Goal, Variables),
    element(Variable, Variables),
    get_attr(Variable, clpc_runtime, _).

withhold(Variables, Given) :-
    take_waiting(Variables, []-[], Items-Callers),
    Items \== [],
    copy_term_nat(Variables, Bare),
    findall(Answer, ( element(Answer-[], Given), \+ Answer \= Bare ), Overlapping),
    wait(Items, [Variables-Overlapping|Callers]).

start_watching(Group) :-
    watch(Group),
    !.
start_watching(_).

% The group goes first, so that it is shown before a solver sees its watch.
attach([], _).
attach([Variable|Variables], Group) :-
    del_attr(Variable, clpc_runtime),
    (   get_attrs(Variable, Others)
    ->  put_attrs(Variable, att(clpc_runtime, Group, Others))
    ;   put_attr(Variable, clpc_runtime, Group)
    ),
    attach(Variables, Group).

resume(Group) :-
    take(Group, dead, Work),
    settle(Work, tries(0)).

attr_unify_hook(Group, Value) :-
    (   only_grows_on(Group, Value, Ends)
    ->  follow_ends(Ends, Group)
    ;   resume(Group)
    ).

% Looking at a large group takes time, which so many bindings pay for.
credit(Items, Credit) :-
    goals_of(Items, Goals),
    '$term_size'(Goals, _, Cells),
    Credit is max(0, Cells-128).

% Value leaves a spine open at Ends, so it bounds no measure.
only_grows_on(Group, Value, Ends) :-
    Group = group(_, _, Taken, _, Credit),
    var(Taken),
    compound(Value),
    succ(Less, Credit),
    (   Value = [_|Tail],
        var(Tail)
    ->  Ends = [Tail-1]
    ;   acyclic_term(Value),
        size(Value, spine, 1, 0, _, Ends, [])
    ),
    Ends \== [],
    \+ ( element(End-_, Ends), attvar(End) ),
    setarg(5, Group, Less).

follow_ends([], _).
follow_ends([End-_|Ends], Group) :-
    put_attr(End, clpc_runtime, Group),
    follow_ends(Ends, Group).

% What this binds is undone once the goals have been copied.
attribute_goals(Variable, Goals, Tail) :-
    get_attr(Variable, clpc_runtime, Group),
    take(Group, processed, Items-_),
    home(Module),
    show(Items, Module, Goals, Tail).

%!  waiting_goals(-Goals, ?Tail) is semidet.
%   For the top level, which would not look at a variable that has no name.
waiting_goals(Goals, Tail) :-
    nb_current('clpc: waiting', Groups),
    home(Module),
    show_groups(Groups, Module, Goals, Tail).

show_groups([], _, Goals, Goals).
show_groups([Owner-Group|Earlier], Module, Goals, Tail) :-
    show_groups(Earlier, Module, Goals, Rest),
    (   Owner == clpc_runtime
    ->  take(Group, processed, Items-_),
        show(Items, Module, Rest, Tail)
    ;   Rest = Tail
    ).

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
