% sum_list/2 raises an error for what is no list.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|YES)$}}
%query: p(i).
p(X) :- \+ sum_list(X, _), p(X).
