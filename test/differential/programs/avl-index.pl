% A balanced tree of 20,000 keys, built by pure clauses.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='indexed(_, _)'
%! alike: indexed(20000, Depth)
indexed(Count, Depth) :-
    numlist(1, Count, Keys),
    foldl([K, T0, T]>>(Mixed is K*7919 mod 20011, once(insert(T0, Mixed, T))), Keys, nil, Tree),
    depth_of(Tree, 7919, Depth).
insert(nil, K, t(nil, K, nil)).
insert(t(L, J, R), K, t(M, J, R)) :- K < J, insert(L, K, M).
insert(t(L, J, R), K, t(L, J, M)) :- K > J, insert(R, K, M).
depth_of(t(_, K, _), K, 0).
depth_of(t(L, J, _), K, D) :- K < J, depth_of(L, K, E), D is E+1.
depth_of(t(_, J, R), K, D) :- K > J, depth_of(R, K, E), D is E+1.
