% A meta-call reads its whole body first, so a variable in it may be a cut.
% RUN: %alike --passes=specialize --goal='p(_, _)'
%! alike: p(!, X)
%! alike: p(true, X)
%! alike: p(1, X)
p(Goal, X) :- call(( q(X), Goal )).
p(true, X) :- call(( fail, 1 )), X = 0.
q(1).
q(2).
