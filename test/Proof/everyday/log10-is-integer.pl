% log10/1 leaves the integers.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: p.
p :- X is log10(2), spin(X).
spin(X) :- X > 0, X < 1, spin(X).
