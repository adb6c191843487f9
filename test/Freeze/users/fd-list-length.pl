% CLP(FD) length of a row of marks with the recursive call first; tally(X,3)
% loops after its answer.
% RUN: %compare
%! gives: tally(X,3) ==> [tally([mark,mark,mark],3)]
%! gives: tally([mark,mark|X],1) ==> []
%! gives: tally([mark,mark],X) ==> [tally([mark,mark],2)]
:- use_module(library(clpfd)).

tally([], 0).
tally([mark|Marks], Count) :-
    tally(Marks, Before),
    Count - Before #= 1.
