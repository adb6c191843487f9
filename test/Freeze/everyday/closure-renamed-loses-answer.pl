% The closure is also data.
% RUN: %alike --passes=freeze
%! alike: priced_double(Y)
%! alike: traced_double(S)
double([], []).
double([X|Xs], [X,X|Ys]) :- double(Xs, Ys).

cost(double, 2).

priced(Rule, In, Out-C) :- cost(Rule, C), call(Rule, In, Out).
traced(Rule, In, step(Rule, Out)) :- call(Rule, In, Out).

priced_double(Y) :- priced(double, [a], Y).
traced_double(S) :- traced(double, [a], S).
