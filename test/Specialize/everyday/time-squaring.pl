% The number is too large to make, and no call needs it.
% RUN: %alike --passes=specialize --goal='main(F)'
%! alike: main(0)
main(F) :- F > 0, sq(40,3,Y), write(Y).
sq(0,X,X).
sq(N,X,Y) :- N > 0, M is N-1, Z is X*X, sq(M,Z,Y).
