% distinct/1 compares the whole goal.
% RUN: %alike --passes=specialize --goal='p(K)'
%! alike: p(K)
p(K) :- distinct(kv(K,_)).
kv(b,1). kv(a,2). kv(b,3).
