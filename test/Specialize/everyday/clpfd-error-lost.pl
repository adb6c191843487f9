% A binding in a failing branch wakes a constraint.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
:- use_module(library(clpfd)).
p(X) :- X #> 0, q(X), r(X).
q(a). q(1). r(1).
