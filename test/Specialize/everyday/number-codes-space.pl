% number_codes/2 skips layout.
% RUN: %alike --passes=specialize --goal='p'
%! alike: p
p :- number_codes(12, " 12").
