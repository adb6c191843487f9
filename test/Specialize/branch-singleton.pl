% Moving a goal out of a branch leaves no variable there that SWI-Prolog warns of.
% RUN: %compare --passes=specialize
%! same: size([a], N)
%! same: size(none, N)
size(Xs, N) :-
    (   is_list(Xs), length(Xs, M), M > 0
    ->  N = M
    ;   findall(N, ( member(M, [1, 2]), N is 2*M ), [N|_])
    ).
