% A long chain of asserted facts, with repeated answers.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='reports(_, _)'
%! alike: \+ \+ (setup(3000), findall(X, reports(0, X), L), length(L, N), last(L, Z), print(N-Z))
:- dynamic boss/2.
setup(Top) :- forall(between(1, Top, N), ( M is N-1, assertz(boss(M, N)) )), assertz(boss(0, 2)).
reports(X, Y) :- boss(X, Y).
reports(X, Y) :- boss(X, Z), reports(Z, Y).
:- initialization(setup(0)).
