% A predicate that is asserted is not undefined.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: reach(i).
:- initialization(setup).
setup :- assertz(edge(a, a)).
reach(X) :- edge(X, Y), reach(Y).
