% CLP(Q) savings plan with ten percent interest; asking in which year the
% balance is 331 loops after the answer.
% RUN: %compare
%! gives: saved(X,331) ==> [saved(3,331)]
%! gives: saved(X,200) ==> []
%! gives: saved(2,X) ==> [saved(2,210)]
:- use_module(library(clpq)).

saved(0, 0).
saved(Year, Balance) :-
    { Year >= 1, Previous = Year - 1 },
    saved(Previous, Old),
    { Balance = Old * 11 / 10 + 100 }.
