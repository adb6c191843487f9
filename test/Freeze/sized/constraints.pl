% CLP(FD) with the constraints after the call.
% RUN: %compare
%! fixed: digits(Ds, 407) ==> [digits([7, 0, 4], 407)]
%! fixed: digits(_, -3) ==> []
%! fixed: fib(N, 8) ==> [fib(6, 8)]
%! fixed: fib(N, 1) ==> [fib(1, 1), fib(2, 1)]
%! fixed: sum_to(_, 11) ==> []
%! same: digits([1, 2], _)
%! same: digits([a], 3)
%! holds: N is 7^150, findall(Ds, digits(Ds, N), [Ds]), length(Ds, 127)
%! holds: findall(N, sum_to(N, 1275), [50])
%! holds: findall(N, fib(N, 34), [9])
%! holds: P is 3^100, findall(N, power(3, N, P), [100])
:- use_module(library(clpfd)).

digits([D], D) :- D in 1..9.
digits([D|Ds], N) :- digits(Ds, M), D in 0..9, N #= 10*M+D.

sum_to(0, 0).
sum_to(N, S) :- N #> 0, M #= N-1, sum_to(M, T), S #= T+N.

fib(1, 1).
fib(2, 1).
fib(N, F) :- N #> 2, A #= N-1, B #= N-2, fib(A, G), fib(B, H), F #= G+H.

power(_, 0, 1).
power(B, N, P) :- B #> 1, N #> 0, M #= N-1, power(B, M, Q), P #= B*Q.
