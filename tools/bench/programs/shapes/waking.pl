paired([], []).
paired([X|Xs], [X-X|Ps]) :- paired(Xs, Ps).
%% benchmark
tabled([paired/2]).
sizes([1000, 10000, 100000]).
query(N, ( paired(Xs, _), feed(N, Xs) )).
feed(0, []) :- !.
feed(N, [N|Xs]) :- M is N-1, feed(M, Xs).
by_hand(( paired(Xs, Ps), Producer )) :- wait(Xs, Ps), Producer.
wait(Xs, Ps) :- when(( nonvar(Xs) ; nonvar(Ps) ), step(Xs, Ps)).
step([], []).
step([X|Xs], [X-X|Ps]) :- wait(Xs, Ps).
