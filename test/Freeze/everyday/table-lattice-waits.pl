% Tabling calls the predicate that lattice/1 names.
% RUN: %alike --passes=freeze
%! alike: width(row, W)
:- table width(_, lattice(join/3)).

width(row, [x]).
width(row, [y, z]).

join(A, B, C) :- fits(A, C), fits(B, C).

fits([], []).
fits([], [pad|T]) :- fits([], T).
fits([_|A], [pad|C]) :- fits(A, C).
