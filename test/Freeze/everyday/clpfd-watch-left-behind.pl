% A wait leaves no domain on a variable that had none.
% RUN: %alike --passes=freeze
%! alike: once((count(L, A, N), L = []))
%! alike: once((count(L, A, N), L = [], A = none))
:- use_module(library(clpfd)).

count([], N, N).
count([_|T], A, N) :- B #= A+1, count(T, B, N).
