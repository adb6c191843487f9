app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).

reverse_often(Times) :- numlist(1, 100, List), between(1, Times, _), nrev(List, _), fail.
reverse_often(_).

% A binary counter: its goals stay small, and none repeats.
count(Bits) :- next(Bits, More), count(More).

next([o|Bits], [i|Bits]).
next([i|Bits], [o|More]) :- next(Bits, More).
