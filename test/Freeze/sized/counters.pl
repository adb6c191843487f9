% Generators whose limit is tested after the recursive call.
% RUN: %compare
%! fixed: power(9, P) ==> [power(9, 1), power(9, 2), power(9, 4), power(9, 8)]
%! fixed: down(2, N) ==> [down(2, 2), down(2, 1), down(2, 0)]
%! same: even(-1, _)
%! fixed: fib(4, F, _) ==> [fib(4, 1, 1), fib(4, 1, 2), fib(4, 2, 3), fib(4, 3, 5)]
%! holds: aggregate_all(count, even(200000, _), 100001)
%! holds: aggregate_all(count, down(100000, _), 100001)
power(_, 1).
power(Limit, P) :- power(Limit, Q), P is 2*Q, P =< Limit.

down(N, N).
down(Top, N) :- down(Top, M), M > 0, N is M-1.

even(Limit, 0) :- Limit >= 0.
even(Limit, N) :- Limit >= 0, even(Limit, M), N is M+2, N =< Limit.

fib(_, 1, 1).
fib(Limit, B, C) :- fib(Limit, A, B), B =< Limit, C is A+B.
