% Steps that no measure bounds are few, on all branches together.
% RUN: %compare
%! holds: call_with_inference_limit(forall(tips(_, [a,b]), true), 5_000_000, Result), Result \== inference_limit_exceeded
tips(nil, []).
tips(node(K, nil, nil), [K]).
tips(node(_, L, R), Ks) :- tips(L, Ls), tips(R, Rs), glue(Ls, Rs, Ks).
glue([], Ys, Ys).
glue([X|Xs], Ys, [X|Zs]) :- glue(Xs, Ys, Zs).
