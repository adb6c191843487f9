% inf is a ground term.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
% RUN: clpc --prove %s --goal='positive(i)' | FileCheck %s
% RUN: clpc --prove %s --goal='checked(i)' | sed -n 1p | grep -x YES
%query: upto(i).
upto(N) :- between(1, N, _), fail.
positive(N) :- N > 0, between(1, N, _), fail.
checked(N) :- integer(N), between(1, N, _), fail.
