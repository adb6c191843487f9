% An interpreter that reads the clauses, and counts its steps.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='demo(_)'
%! alike: demo(Proof)
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
solve(true, 0) :- !.
solve((A, B), N) :- !, solve(A, I), solve(B, J), N is I+J.
solve(Goal, N) :- clause(Goal, Body), solve(Body, M), N is M+1.
demo(X-N) :- limit(3, solve(app(X, _, _), N)).
