/*  Three built-ins that SWI-Prolog does not document, in terms of those that it does.

    They are loaded if one is missing, or if the flag clpc_documented_only is true.
    They are slower, and count a shared subterm each time that they meet it.
*/

'$skip_list'(Length, List, Rest) :-
    (   acyclic_term(List)
    ->  Limit = 0x3fffffffffffff
    ;   term_size(List, Limit)
    ),
    skip_cells(List, Limit, 0, Length, Rest).

'$seek_list'(Limit, List, _, Rest) :-
    succ(Limit, Most),
    skip_cells(List, Most, 0, _, Rest).

skip_cells(List, Limit, Count, Length, Rest) :-
    (   Count < Limit,
        nonvar(List),
        List = [_|Tail]
    ->  succ(Count, More),
        skip_cells(Tail, Limit, More, Length, Rest)
    ;   Length-Rest = Count-List
    ).

'$term_size'(Term, Limit, Size) :-
    (   var(Limit)
    ->  term_size(Term, Size)
    ;   cells_left(Term, Limit, Left),
        Size is Limit-Left
    ).

term_size(Term, Size) :-
    (   cells_left(Term, 1_000_000, Left)
    ->  Size is 1_000_000-Left
    ;   Size = 1_000_000
    ).

cells_left(Term, Before, After) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        length(Arguments, Arity),
        Left is Before-Arity-1,
        Left >= 0,
        cells_of_each(Arguments, Left, After)
    ;   integer(Term)
    ->  After is Before-msb(abs(Term)+1)//64,
        After >= 0
    ;   After = Before
    ).

cells_of_each([], Left, Left).
cells_of_each([Term|Terms], Before, After) :-
    cells_left(Term, Before, Left),
    cells_of_each(Terms, Left, After).
