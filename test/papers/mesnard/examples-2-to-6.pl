% Mesnard, "Towards Automatic Control for CLP(X) Programs", over Q+.
% RUN: clpc --passes=measures %s | FileCheck %s
:- clpc_ir(1).
:- norm(given).

% Examples 2 and 3.
% CHECK:      :- measure(p/3, [2, 1, 0]).
% CHECK-NEXT: :- measure(p/3, [0, 0, 1]).
% CHECK-NEXT: p(5, 5, 0).
p(5, 5, 0).
p(X+2, 2*Y+1, Z+1) :- p(Y, 2*X+3, Z).

% Example 5: the measure falls only because of the relation.
% CHECK:      :- relation(q(A), {A >= 1}).
% CHECK-NEXT: :- measure(q/1, [1]).
% CHECK:      q(2*X) :-
% CHECK-NEXT:     {X >= 1},
q(1).
q(2*X) :- q(X).

% With an answer at 0 there is no such relation, and no measure.
% CHECK:     :- relation(zero(
% CHECK-NOT: :- measure(
% CHECK:     :- no_measure(zero/1
zero(0).
zero(2*X) :- zero(X).

% Example 6.
% CHECK: :- measure(s/1, [1]).
% CHECK: :- relation(r(A, B), {A >= B+1}).
s(0).
s(X) :- r(X, Y), s(Y).
r(X+U, 0) :- {3 >= U, U >= 1}.
r(X+1, Y+1) :- r(X, Y).
