% All ways to place queens, which strikes out the squares that each one attacks.
sample(6).

run(Size, Boards) :-
    findall(Row-Column, ( between(1, Size, Row), between(1, Size, Column) ), Squares),
    findall(Board, place(1, Size, Squares, Board), Boards).

place(Row, Size, _, []) :- Row > Size, !.
place(Row, Size, Free, [Column|Columns]) :-
    member(Row-Column, Free),
    exclude(attacks(Row-Column), Free, Left),
    Next is Row+1,
    forall(between(Next, Size, Later), memberchk(Later-_, Left)),
    place(Next, Size, Left, Columns).

attacks(Row-Column, R-C) :- ( Row =:= R ; Column =:= C ; abs(Row-R) =:= abs(Column-C) ), !.
