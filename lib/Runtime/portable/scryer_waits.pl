/*  The attribute on which a call waits in Scryer Prolog.

    library(atts) can declare one only for the module that is being loaded, and
    verify_attributes/3 in `user` switches off dif/2 and CLP(Z). So this takes the
    built-ins under that library, and gives the hooks a module of their own.
*/

clpc_runtime:(verify_attributes(Variable, _, Goals) :-
    (   '$get_from_attr_list'(Variable, clpc_runtime, waits(Group))
    ->  Goals = [here:resume(Group)]
    ;   Goals = []
    )).

clpc_runtime:(attribute_goals(Variable, Goals, Tail) :-
    (   '$get_from_attr_list'(Variable, clpc_runtime, waits(Group))
    ->  '$del_from_attr_list'(Variable, clpc_runtime, waits(_)),
        here:displayed(Group, Goals, Tail)
    ;   Goals = Tail
    )).

% It is asked for what attribute_goals/3 has left.
clpc_runtime:(get_atts(_, _) :-
    fail).

get_attr(Variable, Key, Group) :-
    var(Variable),
    '$get_from_attr_list'(Variable, Key, waits(Group)).

del_attr(Variable, Key) :-
    (   get_attr(Variable, Key, _)
    ->  '$del_from_attr_list'(Variable, Key, waits(_))
    ;   true
    ).

attach([], _).
attach([Variable|Variables], Group) :-
    del_attr(Variable, clpc_runtime),
    '$put_to_attr_list'(Variable, clpc_runtime, waits(Group)),
    attach(Variables, Group).
