% A search keeps its repeats until it loops, however long that takes as written.
% RUN: %compare --passes=loopcheck
:- dynamic edge/2.
reach(X, Y) :- edge(X, Y).
reach(X, Y) :- edge(X, Z), reach(Z, Y).

ladder(Top) :-
    retractall(edge(_, _)),
    forall(( between(1, Top, N), member(Step, [1, 2]) ), ( M is N-Step, assertz(edge(N, M)) )).

%! ordered: (ladder(12), findall(X, reach(12, X), _Xs))
%! holds: ladder(60), assertz(edge(60, ring)), assertz(edge(ring, ring)), setof(X, reach(60, X), Xs), length(Xs, 62)

% A large argument is not compared at every step.
chain([], End, End).
chain([X|Xs], From, End) :- edge(From, X), chain(Xs, X, End).
chain(L, From, End) :- edge(From, ring), edge(ring, Next), chain(L, Next, End).
%! holds: ladder(30000), numlist(0, 29999, Up), reverse(Up, Down), once(chain(Down, 30000, 0))

% The call comes back to itself, and its answer then raises an error.
hop(a, b).
hop(b, a).
halved(X, Y) :- hop(X, Y).
halved(X, Y) :- hop(X, Z), halved(Z, Y), _ is Z/2.
%! ordered: halved(a, b)
