% Watched clauses load without warnings where a goal is left out or written twice.
% RUN: %compare
%! same: walk(a, [x], X)
edge(a, b).
walk(X, _, X).
walk(X, Fs, Y) :-
    same_length([_|Fs], Gs),
    (   edge(X, Z)
    ->  walk(Z, Gs, Y)
    ;   nb_setval(last, X), term_hash(X, Hash), nb_setval(hash, Hash), nb_getval(hash, Old), Old < 0
    ).
