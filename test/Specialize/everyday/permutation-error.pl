% permutation/2 checks its lists.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(foo)
p(X) :- permutation([1,2],X).
