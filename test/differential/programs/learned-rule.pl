% A rule that is asserted calls a pure predicate under a cut.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='learn(_)'
%! alike: learn(X)
:- dynamic pick/1.
suffix(L, L).
suffix(S, [_|T]) :- suffix(S, T).
learn(L) :- Rule = (pick(X) :- suffix([a], X), X = [_, _|_], !), assertz(Rule), pick(L).
