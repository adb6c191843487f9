% A frozen goal sees the order of bindings.
% RUN: %alike --passes=specialize --goal='p(X,Y,R)'
%! alike: p(X,Y,R)
p(X,Y,R) :- freeze(X, R is X+Y), pair(X, Y).
pair(X, Y) :- Y = 1, X = 2.
