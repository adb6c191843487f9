/*  The attribute on which a call waits in Trealla Prolog.

    Compiled files that are loaded side by side share one attribute and its two
    hooks. The attribute lists waits(Key, Group, Wake, Show) for each of them.
*/

:- use_module(library(atts)).
:- attribute(clpc_waits/1).

user:(verify_attributes(Variable, _, Goals) :-
    (   get_atts(Variable, clpc_waits(Entries))
    ->  Goals = [wake_each(Entries)]
    ;   Goals = []
    )).

user:(attribute_goals(Variable, Goals, Tail) :-
    (   get_atts(Variable, clpc_waits(Entries))
    ->  put_atts(Variable, -clpc_waits(_)),
        show_each(Entries, Goals, Tail)
    ;   Goals = Tail
    ),
    % An empty list would show as a goal.
    Goals \== Tail).

wake_each([]).
wake_each([waits(_, _, Wake, _)|Entries]) :-
    call(Wake),
    wake_each(Entries).

show_each([], Tail, Tail).
show_each([waits(_, _, _, Show)|Entries], Goals, Tail) :-
    Show =.. [_, _, Goals, Rest],
    call(Show),
    show_each(Entries, Rest, Tail).

get_attr(Variable, Key, Group) :-
    var(Variable),
    get_atts(Variable, clpc_waits(Entries)),
    memberchk(waits(Key, Group, _, _), Entries).

del_attr(Variable, Key) :-
    others_on(Variable, Key, Others),
    (   Others == []
    ->  put_atts(Variable, -clpc_waits(_))
    ;   put_atts(Variable, clpc_waits(Others))
    ).

attach([], _).
attach([Variable|Variables], Group) :-
    others_on(Variable, clpc_runtime, Others),
    Own = waits(clpc_runtime, Group, resume(Group), displayed(Group, _, _)),
    put_atts(Variable, clpc_waits([Own|Others])),
    attach(Variables, Group).

others_on(Variable, Key, Others) :-
    (   get_atts(Variable, clpc_waits(Entries))
    ->  without(Entries, Key, Others)
    ;   Others = []
    ).

without([], _, []).
without([Entry|Entries], Key, Others) :-
    (   arg(1, Entry, Key)
    ->  Others = Entries
    ;   Others = [Entry|Rest],
        without(Entries, Key, Rest)
    ).
