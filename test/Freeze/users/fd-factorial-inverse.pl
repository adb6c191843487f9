% CLP(FD) factorial with the product posted after the recursive call;
% seatings(X,24) loops after its answer.
% RUN: %compare
%! gives: seatings(X,24) ==> [seatings(4,24)]
%! gives: seatings(X,1) ==> [seatings(0,1),seatings(1,1)]
%! gives: seatings(X,0) ==> []
%! gives: seatings(5,X) ==> [seatings(5,120)]
:- use_module(library(clpfd)).

seatings(0, 1).
seatings(Guests, Ways) :-
    Guests #= Others + 1,
    Others #>= 0,
    seatings(Others, Fewer),
    Ways #= Fewer * Guests.
