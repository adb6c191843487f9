% The name of a function that leaves the integers is given its argument later.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: p.
p :- functor(T, sqrt, 1), arg(1, T, 2), X is T, spin(X).
spin(X) :- X > 1, X < 2, spin(X).
