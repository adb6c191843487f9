% The atom is too long to make, and no call needs it.
% RUN: %alike --passes=specialize --goal='main(F)'
%! alike: main(0)
main(F) :- F > 0, dbl(32,a,Y), write(Y).
dbl(0,X,X).
dbl(N,X,Y) :- N > 0, M is N-1, atom_concat(X,X,Z), dbl(M,Z,Y).
