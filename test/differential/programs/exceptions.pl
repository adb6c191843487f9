% Errors that end a search which would not end otherwise.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='safe_div(_, _, _)'
%! alike: safe_div([4, 2], 2, L)
%! alike: safe_div([4|_], 0, L)
%! alike: safe_div([4, a], 2, L)
divided([], _, []).
divided([X|Xs], D, [Y|Ys]) :- divided(Xs, D, Ys), Y is X/D.
safe_div(Xs, D, Ys) :- catch(divided(Xs, D, Ys), error(E, _), Ys = failed(E)).
