% No measure is known for these, and each ends.
% RUN: %alike --passes=freeze
%! alike: steps(6, S)
%! alike: digits(1234, C)
%! alike: years(100.0, 200, Y)
steps(1, 0).
steps(N, S) :- N > 1, N mod 2 =:= 0, M is N // 2, steps(M, T), S is T+1.
steps(N, S) :- N > 1, N mod 2 =:= 1, M is 3*N+1, steps(M, T), S is T+1.

digits(0, 0).
digits(N, C) :- N =\= 0, M is N // 10, digits(M, D), C is D+1.

years(Have, Want, 0) :- Have >= Want.
years(Have, Want, Y) :- Have < Want, More is Have*1.05, years(More, Want, Z), Y is Z+1.
