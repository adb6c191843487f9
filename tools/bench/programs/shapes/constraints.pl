:- use_module(library(clpfd)).
digits([D], D) :- D in 1..9.
digits([D|Ds], N) :- digits(Ds, M), D in 0..9, N #= 10*M+D.
%% benchmark
tabled([digits/2]).
sizes([10, 100, 1000]).
query(N, digits(_, Number)) :- Number is 10^N//7.
by_hand(digits(Ds, N)) :- split(Ds, N).
split([D], D) :- D in 1..9.
split([D|Ds], N) :- D in 0..9, M #> 0, N #= 10*M+D, split(Ds, M).
