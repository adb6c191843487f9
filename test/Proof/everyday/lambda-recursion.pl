% A lambda is a goal.
% RUN: clpc --prove %s | FileCheck %s
% CHECK: {{^(MAYBE|NO)$}}
%query: walk(i).
next(a, [b]).
next(b, [a]).
walk(X) :- next(X, Ys), maplist([Y]>>walk(Y), Ys).
