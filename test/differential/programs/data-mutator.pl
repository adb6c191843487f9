% The goal that changes a term is data.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='bump(_)'
%! alike: bump(N)
step(Box, setarg(1, Box, 2)).
bump(N) :- Box = box(1), step(Box, Goal), call(Goal), Box = box(N).
