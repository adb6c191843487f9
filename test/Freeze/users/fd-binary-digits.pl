% CLP(FD) value of a binary numeral without leading zeros, using an
% accumulator; numeral(X,6) loops after its answer.
% RUN: %compare
%! gives: numeral(X,6) ==> [numeral([1,1,0],6)]
%! gives: numeral(X,0) ==> []
%! gives: numeral([1,0,1,1],X) ==> [numeral([1,0,1,1],11)]
:- use_module(library(clpfd)).

numeral([1|Digits], Value) :-
    shift_in(Digits, 1, Value).

shift_in([], Value, Value).
shift_in([Digit|Digits], SoFar, Value) :-
    Digit in 0..1,
    Next #= SoFar * 2 + Digit,
    shift_in(Digits, Next, Value).
