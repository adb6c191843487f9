% With the base rule first, a caller that commits gets the answer that it got.
% RUN: %compare
%! same: first([n,+,n,+,n], _, _)
%! same: whole([n,+,n,+,n], _)
%! same: whole([n,+,n,+,n,+,n,+,n], _)
%! same: shown([n,+,n,+,n])
%! fixed: whole([n,-,n], T) ==> [whole([n,-,n], n-n)]
%! fixed: whole([n,+], _) ==> []
%! fixed: count([n,+,n,-,n,+,n], N) ==> [count([n,+,n,-,n,+,n], 5)]
%! holds: findall(T, (between(1, 20000, _), member(T, [',',n])), Ts), once(items(_, [n|Ts], []))
%! holds: findall(T, (between(1, 20000, _), member(T, [;,n])), Ts), all_items([n|Ts], _)
e(n) --> [n].
e(A+B) --> e(A), [+], e(B).
e(A-B) --> e(A), [-], e(B).

items(one) --> [n].
items(comma(I)) --> items(I), [',', n].
items(semicolon(I)) --> items(I), [;, n].

first(Tokens, Tree, Rest) :- e(Tree, Tokens, Rest), !.
whole(Tokens, Tree) :- e(Tree, Tokens, []), !.
shown(Tokens) :- e(Tree, Tokens, Rest), print(Tree), Rest == [], !.
count(Tokens, N) :- findall(Tree, e(Tree, Tokens, []), Trees), length(Trees, N).
all_items(Tokens, Tree) :- phrase(items(Tree), Tokens), !.
