% A call wakes when the solver bounds its measure.
% RUN: %compare
:- use_module(library(clpfd)).

tally([], 0).
tally([mark|Marks], N) :- tally(Marks, M), N #= M+1.

%! gives: (tally(_, N), N #< 2) ==> [(tally([], 0), 0 #< 2), (tally([mark], 1), 1 #< 2)]
%! gives: (N in 1..1, tally(_, N)) ==> [(1 in 1..1, tally([mark], 1))]
%! waits: tally(_, _) ==> [tally(L, N)-[tally(L, N)]]
