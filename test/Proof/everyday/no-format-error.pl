% ~d raises an error for an atom.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|YES)$}}
%query: p.
p :- format("~d~n", [a]), p.
