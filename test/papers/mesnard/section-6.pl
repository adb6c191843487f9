% Insertion sort, with a query whose four calls wake each other.
% RUN: clpc --passes=measures --norm=list-length %s | FileCheck %s
% RUN: %compare
% RUN: %compare --control=delay
:- use_module(library(clpq)).

% CHECK:      :- relation(isort(A, B), {B = A}).
% CHECK-NEXT: :- measure(isort/2, [1, 0]).
% CHECK-NEXT: :- measure(isort/2, [0, 1]).
isort([], []).
isort([X|Y], Z) :- isort(Y, T), insert(T, X, Z).

% CHECK:      :- relation(insert(A, _B, C), {C = A+1
% CHECK:      :- measure(insert/3, [1, 0, 0]).
% CHECK-NEXT: :- measure(insert/3, [0, 0, 1]).
insert([], X, [X]).
insert([X|Y], W, [W,X|Y]) :- {W =< X}.
insert([X|Y], W, [X|Z]) :- {W > X}, insert(Y, W, Z).

query(X, Y, N) :-
    {1 < X, X < Y, A = X+1, B = 4*Y, C = 2*Y, D = 3*X+1},
    isort(N, N),
    insert(L, A, M),
    insert(M, B, N),
    isort(L, [C, D]).

%! holds: findall(x, query(_, _, _), [x])
%! holds: forall(query(X, Y, N), (N = [A,B,C,D], entailed(2*Y =< 3*X+1), entailed(A = X+1), entailed(B = 2*Y), entailed(C = 3*X+1), entailed(D = 4*Y)))
%! holds: findall(x, ({1 < X, X < Y, A = X+1, B = 4*Y, C = 2*Y, D = 3*X+1}, isort(N, N), insert(L, A, M), insert(M, B, N), isort(L, [C, D])), [x])
