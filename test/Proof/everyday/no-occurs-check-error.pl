% The flag makes the first clause raise an error.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|YES)$}}
%query: p(o).
:- set_prolog_flag(occurs_check, error).
p(X) :- Y = f(X, Y).
p(X) :- p(X).
