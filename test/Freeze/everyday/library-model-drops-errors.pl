% Library predicates keep their errors.
% RUN: %alike --passes=freeze
%! alike: item(first, L, E)
%! alike: shuffle(foo, P)
%! alike: total(L, 3)
item(N, L, E) :- nth0(N, L, E).
shuffle(L, P) :- permutation(L, P).
total(L, S) :- sum_list(L, S).
