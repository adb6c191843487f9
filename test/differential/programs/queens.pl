% A constraint model with labelling.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='queens(_, _)' --goal='safe(_)' --goal='marks(_, _)'
%! alike: queens(6, Qs)
%! alike: safe([A, B])
%! alike: (N in 0..4, marks(L, N))
:- use_module(library(clpfd)).
queens(N, Qs) :- length(Qs, N), Qs ins 1..N, safe(Qs), label(Qs).
safe([]).
safe([Q|Qs]) :- apart(Qs, Q, 1), safe(Qs).
apart([], _, _).
apart([R|Rs], Q, D) :- Q #\= R, abs(Q-R) #\= D, E #= D+1, apart(Rs, Q, E).
marks([], 0).
marks([x|Xs], N) :- N #> 0, M #= N-1, marks(Xs, M).
