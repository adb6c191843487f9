% A term is changed in place.
% RUN: %alike --passes=specialize --goal='p(X,Y)'
%! alike: p(new,Y)
p(X, Y) :- T = box(old), setarg(1, T, X), T = box(Y).
