/*  swipl tables.pl -- DIRECTORY CLAIMS FOLDER

    Writes directory.pl and lib/IR/claims.pl as C++ tables into FOLDER, so that
    the compiler starts without reading them. Each table is sorted by name.
*/
:- initialization(main, main).

main([Directory, Claims, Folder]) :-
    forall(member(File, [Directory, Claims]),
           (   read_file_to_terms(File, Facts, []),
               forall(member(Fact, Facts), assertz(known:Fact))
           )),
    forall(member(Table, [claims, definitions, properties]),
           write_table(Folder, Table)).

write_table(Folder, Table) :-
    findall(Key-Row, row(Table, Key, Row), Pairs),
    keysort(Pairs, Sorted),
    format(atom(File), "~w/~w.inc", [Folder, Table]),
    setup_call_cleanup(open(File, write, Out),
                       forall(member(_-Row, Sorted), write_row(Out, Row)),
                       close(Out)).

write_row(Out, Row) :-
    maplist(literal, Row, Fields),
    atomic_list_concat(Fields, ', ', Text),
    format(Out, "{~w},~n", [Text]).

literal(text(Text), Literal) :-
    !,
    format(atom(Literal), "R\"_(~w)_\"", [Text]).
literal(Type:Name, Literal) :-
    !,
    atomic_list_concat(Words, '_', Name),
    maplist(capitalised, Words, Parts),
    atomic_list_concat([Type, ::|Parts], Literal).
literal(Other, Other).

capitalised(Word, Capitalised) :-
    sub_atom(Word, 0, 1, _, First),
    sub_atom(Word, 1, _, 0, Rest),
    upcase_atom(First, Upper),
    atom_concat(Upper, Rest, Capitalised).

key(Name, Arity, Codes-Arity) :-
    atom_codes(Name, Codes).

row(claims, Key, Row) :-
    member(Kind, [pure, test, effect]),
    (   call(known:Kind, Head, Ends, Notes)
    ;   current_predicate(known:Kind/2),
        call(known:Kind, Head, Ends),
        Notes = []
    ),
    (   claim_row(Kind, Head, Ends, Notes, Key, Row)
    ->  true
    ;   domain_error(claim, Head)
    ).
row(definitions, Key, [text(Name), Arity, text(Home), 'Reach':Reached, 'Takes':Kind, Named]) :-
    known:defines(Home, Name, Arity, Reached, Takes),
    key(Name, Arity, Key),
    takes(Takes, Name, Arity, Kind, Named).
row(properties, Key, [text(Name), Arity, 'SystemFact':Property]) :-
    (   member(Property, [evaluable, hook]),
        call(known:Property, Name, Arity)
    ;   member(Property, [library, changes_terms, harmless_flag]),
        call(known:Property, Name),
        Arity = 0
    ;   known:rewrites(Name),
        \+ known:expands_faithfully(Name),
        Property-Arity = rewrites-0
    ),
    key(Name, Arity, Key).

claim_row(Kind, Qualified, Ends, Notes, Key,
          [ text(Name), text(Arguments), 'Purity':Kind, 'Role':Role, 'Home':From,
            text(Condition), text(Home), Total, Keeps, Constrains, Format, Import,
            'Timing':Timing, text(Alike), text(Sources)
          ]) :-
    (   Qualified = Home:Head
    ->  (   memberchk(Home, [clpfd, clpq, clpr])
        ->  From-Import = Home-false
        ;   From-Import = library-true
        )
    ;   Head-Import = Qualified-false
    ),
    Head =.. [Name|Modes],
    length(Modes, Arity),
    key(Name, Arity, Key),
    known:defines(Home, Name, Arity, Reached, _),
    (   nonvar(From)
    ;   memberchk(Reached-From, [iso-iso, system-system, autoload-library])
    ),
    maplist(mode_letter, Modes, Letters),
    atomic_list_concat(Letters, Arguments),
    (   Ends = if_list(Lists)
    ->  flatten([Lists], Digits),
        atomic_list_concat(Digits, Condition)
    ;   Ends = if_ground(Digits)
    ->  atomic_list_concat([g|Digits], Condition)
    ;   memberchk(Ends-Condition, [always-(*), unknown-(?)])
    ),
    option(role(Role), Notes, other),
    option(timing(Timing), Notes, fixed),
    option(alike(Positions), Notes, []),
    atomic_list_concat(Positions, Alike),
    option(made_of(Parts), Notes, []),
    atomic_list_concat(Parts, Sources),
    option(formats(Format), Notes, 0),
    maplist(noted(Notes), [total, keeps_goals, constrains], [Total, Keeps, Constrains]).

noted(Notes, Note, Truth) :-
    (   memberchk(Note, Notes)
    ->  Truth = true
    ;   Truth = false
    ).

mode_letter(Mode, Letter) :-
    memberchk(Mode-Letter,
              [ any-'.', ground-g, atomic-a, integer-i, list-l,
                goal-0, closure(N)-N, quantified-(^), grammar-(/)
              ]).

% Named has a bit for each argument that may name a predicate to be read.
takes(data, _, _, data, 0) :-
    !.
takes(_, Name, _, goals, 0) :-
    known:only_calls(Name),
    !.
takes(transparent, _, Arity, names, Named) :-
    Named is 1<<Arity-1.
takes(meta(Specifiers), _, _, Kind, Named) :-
    aggregate_all(sum(1<<Index), nth0(Index, Specifiers, :), Named),
    (   Named =:= 0
    ->  Kind = goals
    ;   Kind = names
    ).
