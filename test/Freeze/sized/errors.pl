% A climb raises only what the clauses would have come to.
% RUN: %compare
%! fixed: phrase(e(T, V), [4,/,2]) ==> [phrase(e(n(4)/n(2), 2), [4,/,2])]
%! same: phrase(e(n(_)+_, _), [1,/,0])
%! same: phrase(e(n(_), _), [1,/,0])
%! same: phrase(late(_), [a, b])
%! same: p(not_a_list)
e(A/n(B), V) --> e(A, X), [/, B], { V is X/B }.
e(A+n(B), V) --> e(A, X), [+, B], { V is X+B }.
e(n(N), N) --> [N].

late(V) --> [X], { V is X }.
late(V) --> late(V), [b].

p(Input) :- phrase(late(_), Input).
