% Backtracking into a closure, with dif/2.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: seats([A, B, C])
%! alike: seats([ann, B])
%! alike: limit(4, bits(Xs))
%! alike: split([1, X, 3], In, Out)
guest(ann). guest(bo). guest(cy).
apart([]).
apart([X|Xs]) :- maplist(dif(X), Xs), apart(Xs).
seats(Xs) :- apart(Xs), maplist(guest, Xs).
bits(Xs) :- maplist(between(0, 1), Xs).
split(Xs, In, Out) :- partition(=(3), Xs, In, Out).
