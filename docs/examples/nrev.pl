% Naive reverse.
nrev([], []).
nrev([X|Xs], Zs) :-
    nrev(Xs, Ys),
    app(Ys, [X], Zs).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :-
    app(Xs, Ys, Zs).
