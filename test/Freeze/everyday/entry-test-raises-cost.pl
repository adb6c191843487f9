% A call that looks at a few cells does not walk them all.
% RUN: %alike
%! alike: \+ \+ (tree(1, 131072, T), find(77, T, _))
%! alike: \+ \+ (numlist(1, 300000, L), second(L, 2))
% RUN: clpc --passes=freeze %s | %uncommented | FileCheck %s
% CHECK:      {{^}}find(A, B, C) :-
% CHECK-NEXT: _within(B, 128)
% CHECK:      {{^}}second(A, B) :-
% CHECK-NEXT: _within(A, 
tree(L, H, nil) :- L > H, !.
tree(L, H, t(A, M, v, B)) :-
    M is (L+H) // 2, M1 is M-1, M2 is M+1, tree(L, M1, A), tree(M2, H, B).

find(K, t(L, J, W, R), V) :- branch(K, J, L, W, R, V).

branch(K, K, _, V, _, V).
branch(K, J, L, _, _, V) :- K < J, find(K, L, V).
branch(K, J, _, _, R, V) :- K > J, find(K, R, V).

second(L, X) :- nth1(2, L, X).
