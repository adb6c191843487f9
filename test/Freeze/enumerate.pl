% RUN: %compare --on-unbounded=enumerate

% Depth-first search never leaves the first clause.
tree(node(L, R)) :- tree(L), tree(R).
tree(leaf).
%! holds: (findall(T, limit(9, tree(T)), Ts), Ts = [leaf, node(leaf,leaf)|_], sort(Ts, Set), length(Set, 9))
%! holds: (tree(T), T == node(node(leaf,leaf), node(leaf,leaf)))
%! same: tree(node(leaf,leaf))
