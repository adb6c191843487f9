% Linear recursions, given their result.
% RUN: %compare
%! fixed: pow2(N, s(s(s(s(z))))) ==> [pow2(s(s(z)), s(s(s(s(z)))))]
%! fixed: pow2(_, s(s(s(z)))) ==> []
%! fixed: pow2(_, s(s(junk))) ==> []
%! fixed: fact(N, 1) ==> [fact(0, 1), fact(1, 1)]
%! fixed: len(L, 2) ==> [len([_, _], 2)]
%! fixed: len(_, -1) ==> []
%! fixed: nrev(L, [a, B, B]) ==> [nrev([B, B, a], [a, B, B])]
%! fixed: tagged(L, [t, x|end]) ==> []
%! holds: peano(65536, P), findall(N, pow2(N, P), [N]), peano(16, N)
%! holds: peano(90000, P), findall(N, square(N, P), [N]), peano(300, N)
%! holds: findall(N, fact(N, 2432902008176640000), [20])
%! holds: findall(N, sum_to(N, 5000050000), [100000])
%! holds: findall(L, len(L, 100000), [_])
add(z, N, N).
add(s(A), B, s(C)) :- add(A, B, C).

pow2(z, s(z)).
pow2(s(N), P) :- pow2(N, Q), add(Q, Q, P).

square(z, z).
square(s(N), s(S)) :- square(N, T), add(N, T, U), add(N, U, S).

fact(0, 1).
fact(N, F) :- fact(M, G), N is M+1, F is N*G.

sum_to(0, 0).
sum_to(N, S) :- sum_to(M, T), N is M+1, S is T+N.

len([], 0).
len([_|Xs], N) :- len(Xs, M), N is M+1.

nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), append(Ys, [X], Zs).

tagged([], []).
tagged([X|Xs], Zs) :- tagged(Xs, Ys), append([t, X], Ys, Zs).

peano(0, z) :- !.
peano(N, s(P)) :- M is N-1, peano(M, P).

% A caller that commits does not pay for a look at the rest of the search.
%! holds: statistics(inferences, A), exponent(s(s(z)), _), statistics(inferences, B), B-A < 1000
exponent(P, N) :- pow2(N, P), !.

% With a choice at each step, it still stops at the number that is given.
%! fixed: binary(Bs, 6) ==> [binary([0,1,1], 6)]
%! holds: findall(Bs, binary(Bs, 40000), [_])
binary([1], 1).
binary([B|Bs], N) :- binary(Bs, M), bit(B), N is 2*M+B.
bit(0).
bit(1).

% The product rises only if the factor is not zero.
%! holds: peano(100, F), peano(10000, P), findall(N, times(N, F, P), [F])
%! waits: times(_, z, z) ==> [times(N, z, z)-[times(N, z, z)]]
times(z, _, z).
times(s(A), B, C) :- times(A, B, D), add(D, B, C).
