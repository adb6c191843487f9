/*  The primitives of Trealla Prolog.

    Its index can miss a clause, retract/1 can crash it, and its blackboard can damage
    a compound. So facts are only ever added, and are searched from the newest with
    no argument given.
*/

% Given variables from a term, atom_concat/3 can repeat its first split for ever.
run(atom_concat(A, B, C)) :-
    var(A),
    var(B),
    !,
    atom_concat(Front, Back, C),
    A-B = Front-Back.
run(Goal) :-
    call(Goal).

:- volatile logged/2, filed/4.

notes_of(Owner, Notes) :-
    (   logged(Writer, Latest),
        Writer == Owner
    ->  Notes = Latest
    ;   Notes = []
    ).

noted(0, Name, Value) :-
    !,
    atom_concat(clpc_runtime, Name, Key),
    bb_get(Key, Value).
noted(Owner, Name, Value) :-
    notes_of(Owner, Notes),
    memberchk(Name-Latest, Notes),
    Value = Latest.

note(0, Name, Value) :-
    !,
    atom_concat(clpc_runtime, Name, Key),
    bb_put(Key, Value).
note(Owner, Name, Value) :-
    notes_of(Owner, Notes),
    (   select(Name-_, Notes, Others)
    ->  true
    ;   Others = Notes
    ),
    asserta(logged(Owner, [Name-Value|Others])).

% The search stops at the mark that the owner's first entry has left.
entry(Hash, Owner, Key, Value) :-
    noted(Owner, entries, _),
    filed(Place, Writer, Known, Stored),
    Writer == Owner,
    (   Place == start,
        !,
        fail
    ;   Place == Hash,
        Key-Value = Known-Stored
    ).

add_entry(Hash, Owner, Key, Value) :-
    (   noted(Owner, entries, _)
    ->  true
    ;   note(Owner, entries, true),
        asserta(filed(start, Owner, none, none))
    ),
    asserta(filed(Hash, Owner, Key, Value)).

withdraw(Owner, Key) :-
    entered(Owner, Key, Serial),
    \+ entry(Serial, Owner, withdrawn, _),
    !,
    add_entry(Serial, Owner, withdrawn, true).

owning(Owner, Goal) :-
    advance(1, Owner),
    asserta(logged(Owner, [])),
    call(Goal).

clock(Now) :-
    (   bb_get(clpc_runtime, Time)
    ->  Now = Time
    ;   Now = 0
    ).

set_clock(Now) :-
    bb_put(clpc_runtime, Now).

each_answer(Goal, Last) :-
    call_cleanup(Goal, Last = true).

% The goals that copy_term/3 gives have the variables of Term.
bare_copy(Term, Copy, Constraints) :-
    copy_term(Term, _, Goals),
    copy_term_nat(Term-Goals, Copy-Constraints).

in_order :-
    bb_get(clpc_in_order, true).

restore_order(Before) :-
    bb_b_put(clpc_in_order, Before).
