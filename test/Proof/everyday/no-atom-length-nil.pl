% [] has no characters.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|YES)$}}
%query: p.
p :- atom_length([], N), N > 1, p.
