% A branch that cuts and fails is not one that only fails.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(a)
p(a) :- ( !, fail ; true ).
p(_).
