% RUN: %compare --second-level
nat(0).
nat(s(X)) :- nat(X).

len([], 0).
len([_|Xs], s(N)) :- len(Xs, N).

% Unfolding ends, loses no answer, and finds a clash that waiting does not.
%! holds: (nat(X), findall(X, clpc:unfold_waiting(X), [_|_]))
%! holds: findall(x, (nat(X), clpc:unfold_waiting(X), X = s(s(0))), [x])
as([]).
as([a|Xs]) :- as(Xs).
deep([_,_|Xs]) :- as(Xs).
deep([_,_,_|Xs]) :- deep([b,b|Xs]).
%! holds: findall(x, (deep([X,Y|Z]), clpc:unfold_waiting(X-Y-Z), Z = [a]), [x, x])
