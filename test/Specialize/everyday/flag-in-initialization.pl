% A goal sets a flag that changes arithmetic.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
:- initialization(set_prolog_flag(prefer_rationals,true)).
p(X) :- X is 1/2.
