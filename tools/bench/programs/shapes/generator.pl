odd(_, 1).
odd(Limit, N) :- odd(Limit, M), N is M+2, N =< Limit.
%% benchmark
tabled([odd/2]).
sizes([1000, 30000, 1000000]).
query(N, odd(N, _)).
by_hand(odd(Limit, N)) :- from(1, Limit, N).
from(N, _, N).
from(M, Limit, N) :- K is M+2, K =< Limit, from(K, Limit, N).
