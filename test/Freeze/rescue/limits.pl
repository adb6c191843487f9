% A limit that comes after a call bounds it.
% RUN: %compare
:- use_module(library(clpfd)).

%! fixed: short(L) ==> [short([]), short([_]), short([_,_])].
short(List) :- length(List, N), N =< 2.

%! fixed: word(W) ==> [word([a]), word([b]), word([a,a]), word([a,b]), word([b,a]), word([b,b])].
word(Word) :- length(Word, N), N > 0, N < 3, maplist(letter, Word).

letter(a).
letter(b).

%! fixed: small(N) ==> [small(1), small(2), small(3)].
small(N) :- between(1, inf, N), N*N < 10.

%! fixed: digit(N) ==> [digit(0), digit(1), digit(2)].
digit(N) :- natural(N), N < 3.

natural(0).
natural(N) :- natural(M), N is M+1.

%! fixed: early(N) ==> [early(5), early(6), early(7)].
early(N) :- from(5, N), N =< 7.

from(N, N).
from(N, X) :- M is N+1, from(M, X).

%! fixed: cheap(a, c, 7, C) ==> [cheap(a,c,7,5), cheap(a,c,7,7)].
toll(a, b, 1).
toll(b, a, 1).
toll(b, c, 4).

drive(X, X, Cost, Cost).
drive(X, Z, Cost0, Cost) :- toll(X, Y, Toll), Cost1 is Cost0+Toll, drive(Y, Z, Cost1, Cost).

cheap(From, To, Budget, Cost) :- drive(From, To, 0, Cost), Cost =< Budget.

%! fixed: tour(a, c, P) ==> [tour(a,c,[a,b,c]), tour(a,c,[a,b,a,b,c])].
path(X, X, [X]).
path(X, Z, [X|Path]) :- toll(X, Y, _), path(Y, Z, Path).

tour(From, To, Path) :- path(From, To, Path), length(Path, Length), Length =< 5.

%! fixed: fares(Fs) ==> [fares([5,7])].
fares(Fares) :- findall(F, ( drive(a, c, 0, F), F < 9 ), All), msort(All, Fares).

%! gives: with_output_to(string(S), show) ==> [with_output_to(string("0 1 2 "), show)].
show :- natural(N), N < 3, write(N), write(' '), fail.
show.

%! fixed: change(7, Cs) ==> [change(7,[2,5]), change(7,[5,2])].
coin(2).
coin(5).

coins([], 0).
coins([Coin|Coins], Total) :- coin(Coin), coins(Coins, Rest), Total is Rest+Coin.

change(Amount, Coins) :- coins(Coins, Amount).

% A result that only grows.
%! gives: factorial(N, 720) ==> [factorial(6,720)].
%! gives: factorial(N, 100) ==> [].
%! gives: factorial(N, 1) ==> [factorial(0,1), factorial(1,1)].
factorial(0, 1).
factorial(N, F) :- N > 0, M is N-1, factorial(M, G), F is N*G.

%! gives: factorial_up(N, 120) ==> [factorial_up(5,120)].
factorial_up(0, 1).
factorial_up(N, F) :- factorial_up(M, G), N is M+1, F is N*G.

%! gives: fibonacci(N, 55) ==> [fibonacci(10,55)].
%! gives: fibonacci(N, 6765) ==> [fibonacci(20,6765)].
%! gives: fibonacci(N, 1) ==> [fibonacci(1,1), fibonacci(2,1)].
%! gives: fibonacci(N, 50) ==> [].
fibonacci(0, 0).
fibonacci(1, 1).
fibonacci(N, F) :- N > 1, A is N-1, B is N-2, fibonacci(A, FA), fibonacci(B, FB), F is FA+FB.

%! gives: fd_fibonacci(N, 21) ==> [fd_fibonacci(8,21)].
%! gives: fd_fibonacci(N, 20) ==> [].
fd_fibonacci(0, 0).
fd_fibonacci(1, 1).
fd_fibonacci(N, F) :-
    N #> 1, A #= N-1, B #= N-2, fd_fibonacci(A, FA), fd_fibonacci(B, FB), F #= FA+FB.

%! gives: power(2, N, 1024) ==> [power(2,10,1024)].
power(_, 0, 1).
power(Base, N, P) :- N > 0, M is N-1, power(Base, M, Q), P is Q*Base.

%! holds: peano(24, P), findall(N, peano_factorial(N, P), [s(s(s(s(z))))]).
%! holds: peano(120, P), findall(N, peano_factorial(N, P), [s(s(s(s(s(z)))))]).
%! holds: peano(21, P), peano(8, N), findall(M, peano_fibonacci(M, P), [N]).
%! fixed: peano_factorial(N, s(s(s(z)))) ==> [].
%! fixed: peano_fibonacci(N, s(s(s(s(s(z)))))) ==> [peano_fibonacci(s(s(s(s(s(z))))),s(s(s(s(s(z))))))].
peano(0, z).
peano(N, s(P)) :- N > 0, M is N-1, peano(M, P).

add(z, N, N).
add(s(A), B, s(C)) :- add(A, B, C).

times(z, _, z).
times(s(A), B, C) :- times(A, B, D), add(D, B, C).

peano_factorial(z, s(z)).
peano_factorial(s(N), F) :- peano_factorial(N, G), times(s(N), G, F).

peano_fibonacci(z, z).
peano_fibonacci(s(z), s(z)).
peano_fibonacci(s(s(N)), F) :- peano_fibonacci(s(N), A), peano_fibonacci(N, B), add(A, B, F).

%! fixed: square(N, s(s(s(s(z))))) ==> [square(s(s(z)),s(s(s(s(z)))))].
square(N, Square) :- times(N, N, Square).
