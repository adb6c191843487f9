% More effort needs no more memory.
% RUN: clpc --prove --effort=10 %s | FileCheck %s
% CHECK: {{^(MAYBE|YES)$}}
%query: show(i).
show([]).
show([X|Xs]) :- format("item: ~w~n", [X]), show(Xs).
