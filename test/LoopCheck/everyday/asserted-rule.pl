% The dynamic predicate gains a rule, so it is no table of facts.
% RUN: clpc --passes=loopcheck --report=- %s -o /dev/null | FileCheck %s
% CHECK: "name":"reach","arity":{{[0-9]}},"always_terminates":false
:- dynamic edge/2.

setup :- assertz((edge(N, M) :- M is N+1)).

reach(X, Y) :- edge(X, Y).
reach(X, Y) :- edge(X, Z), reach(Z, Y).
