% A rule that looks at its output, or that cuts, sees what it saw as written.
% RUN: %compare
%! same: top([3], _)
%! fixed: top([3, 5], 3) ==> []
%! same: top([3, 5], _)
%! same: top([5, 3], 3)
%! same: marked([a], bound)
%! same: marked([a], _)
%! same: once(greedy([x, x], _))
%! same: cutting([a, b], _)
best(X) --> [X].
best(M) --> best(A), [B], { larger(A, B, M) }.
larger(A, B, A) :- A >= B, !.
larger(_, B, B).
top(List, Max) :- once(best(Max, List, [])).

mark(M) --> [a], { var(M) -> M = free ; M = bound }.
mark(M) --> mark(_), [b], { M = later }.
marked(List, Mark) :- once(mark(Mark, List, [])).

greedy([x|S], S) :- !.
greedy(S0, S) :- greedy(S0, [y|S]).

cutting --> [a].
cutting --> cutting, [b], !.
