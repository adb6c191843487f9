% The square of a matrix, and its trace.
sample(Matrix) :-
    findall(Row,
            ( between(1, 24, I), findall(X, ( between(1, 24, J), X is I*J mod 7 ), Row) ),
            Matrix).

run(Matrix, Square-Trace) :-
    product(Matrix, Matrix, Square),
    foldl(add_diagonal, Square, 1-0, _-Trace).

product(Left, Right, Product) :-
    columns(Right, Columns),
    maplist(row_times(Columns), Left, Product).

row_times(Columns, Row, Result) :- maplist(dot(Row), Columns, Result).

dot(Xs, Ys, Dot) :- foldl([X, Y, Sum0, Sum]>>(Sum is Sum0+X*Y), Xs, Ys, 0, Dot).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist([[X|Xs], X, Xs]>>true, Rows, Column, Rests),
    columns(Rests, Columns).

add_diagonal(Row, I-Sum0, J-Sum) :- nth1(I, Row, X), Sum is Sum0+X, J is I+1.
