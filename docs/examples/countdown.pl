down(0) :- !.
down(N) :- M is N-2, down(M).
