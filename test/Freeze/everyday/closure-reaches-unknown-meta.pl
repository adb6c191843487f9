% A library meta-predicate is given the name.
% RUN: %alike --passes=freeze
%! alike: first_three(L)
%! alike: first(X)
nat(0).
nat(s(X)) :- nat(X).

take(N, P, L) :- findnsols(N, X, call(P, X), L), !.
first_three(L) :- take(3, nat, L).

timed(P, X) :- call_with_time_limit(1, call(P, X)).
first(X) :- timed(nat, X).
