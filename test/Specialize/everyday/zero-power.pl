% A power of zero is an integer.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
p(X) :- X is 0**0.5.
