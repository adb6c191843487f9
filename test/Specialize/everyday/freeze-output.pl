% A frozen goal sees the bindings of failing branches.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
p(X) :- freeze(X, (write(try(X)), nl)), colour(X), good(X).
colour(red). colour(green). colour(blue).
good(green).
