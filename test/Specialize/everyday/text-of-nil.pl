% [] has no characters.
% RUN: %alike --passes=specialize --goal='p(N)'
%! alike: p(N)
p(N) :- atom_length([], L), N = L.
