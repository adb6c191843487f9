% The counter is passed as an expression.
% RUN: %alike --passes=freeze
%! alike: stars(3, L)
stars(N, []) :- N =:= 0.
stars(N, [*|T]) :- N > 0, stars(N-1, T).
