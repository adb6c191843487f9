% A fold over a known program keeps its errors and their order.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: ratio(7, 2, R)
%! alike: ratio(1, 0, R)
%! alike: ratio(a, _, R)
%! alike: ratio(1.5, 2, R)
%! alike: ratio(6, 2, 3)
%! alike: execute([push(1), show, add], [], S)
step(push(X), S, [X|S]).
step(add, [A, B|S], [C|S]) :- C is B+A.
step(divide, [A, B|S], [C|S]) :- C is B/A.
step(show, [A|S], [A|S]) :- print(A), nl.

execute(Code, Before, After) :- foldl(step, Code, Before, After).
ratio(X, Y, R) :- execute([push(X), show, push(1), add, push(Y), show, divide], [], [R]).
