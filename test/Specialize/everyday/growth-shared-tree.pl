% The tree is small only while its subterms are shared.
% RUN: %alike --passes=specialize --goal='t(20,T)'
%! alike: t(20,_), fail
% RUN: test $(wc -c < %t.pl) -lt 3000
t(0, leaf).
t(N, node(T, T)) :- N > 0, M is N-1, t(M, T).
