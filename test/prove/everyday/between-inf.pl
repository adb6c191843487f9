% inf is a ground term.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: upto(i).
upto(N) :- between(1, N, _), fail.
