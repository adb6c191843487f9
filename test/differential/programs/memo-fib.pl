% Memoising with assert.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='fib(_, _)'
%! alike: fib(60, F)
:- dynamic known/2.
fib(N, F) :- known(N, F), !.
fib(N, N) :- N < 2, !.
fib(N, F) :- A is N-1, B is N-2, fib(A, G), fib(B, H), F is G+H, asserta(known(N, F)).
