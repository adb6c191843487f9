% Delaying until an argument is bound would loop on app([A|X], Y, X).
% RUN: clpc --passes=measures %s | FileCheck %s
% RUN: %compare
% RUN: %compare --control=delay

% CHECK:      :- relation(app(A, B, C), {C = A+B
% CHECK-NEXT: :- measure(app/3, [1, 0, 0]).
% CHECK-NEXT: :- measure(app/3, [0, 0, 1]).
app([], Y, Y).
app([A|X], Y, [A|Z]) :- app(X, Y, Z).

%! gives: app([_|X], _, X) ==> []
%! gives: app([a|_], _, [b|_]) ==> []
%! answers: app([], foo, _)
%! answers: app(_, _, [1,2])
%! waits: app(_, _, _) ==> [app(X, Y, Z)-[app(X, Y, Z)]]
%! gives: (app(X, _, _), X = []) ==> [(app([], Y, Y), [] = [])]
