% Tabling calls the predicate that lattice/1 names.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
:- table r(_,lattice(shorter/3)).
p(X) :- r(a,X).
r(a,[1,2]). r(a,[1]).
shorter(A,B,C) :- length(A,N), length(B,M), (N<M -> C=A ; C=B).
