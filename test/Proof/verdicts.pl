% Each `%?` line gives a class of queries and its verdict.
% RUN: grep '^%?' %s | while read -r _ goal verdict; do \
% RUN:   clpc --prove --goal="$goal" %s > %t 2> %t.err; \
% RUN:   [ "$(sed -n 1p %t)" = "$verdict" ] && [ ! -s %t.err ] || { echo "$goal"; cat %t %t.err; exit 1; }; \
% RUN: done

%? app(i,o,o) YES
%? app(o,o,i) YES
%? app(o,i,o) NO
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

% A relation for one call pattern.
%? halves(i) YES
halves([_]).
halves([A,B|Cs]) :- deal([A,B|Cs], Ls, Rs), halves(Ls), halves(Rs).
deal([], [], []).
deal([X|Xs], [X|Ls], Rs) :- deal(Xs, Rs, Ls).

% A list of free variables has a length.
%? blanks(i) YES
blanks(N) :- fill(N, Xs), app(Xs, _, _).
fill(0, []).
fill(s(N), [_|Xs]) :- fill(N, Xs).

% Weights for one functor.
%? expand(i) YES
expand(twice(X)) :- expand(pair(X, X)).
expand(pair(X, _)) :- expand(X).

% Size change.
%? swap(i,i,i) YES
swap(X, Y, s(Z)) :- swap(X, Z, Y).
swap(X, s(Y), Z) :- swap(Z, Y, X).

% A cut removes the clause that would loop, but not if a test may fail first.
%? down(i) YES
%? maybe_down(i) NO
down(0) :- !.
down(N) :- before(N, M), down(M).
maybe_down(N) :- N = 0, app([a], [], []), !.
maybe_down(N) :- before(N, M), maybe_down(M).
before(0, 0).
before(s(N), N).

% An inner cut keeps the outer one from being sure.
%? guarded(i) NO
guarded(X) :- not_a(X), !.
guarded(X) :- guarded(X).
not_a(a) :- !, fail.
not_a(_).

% An error that is caught does not end the run.
%? caught(i) MAYBE
caught(X) :- catch(X > 0, _, fail), !.
caught(X) :- catch(X =< 0, _, fail), !.
caught(X) :- caught(X).

%? count(i,i) YES
%? gcd(i,i) YES
%? unbounded(i) NO
%? halve(i) NO
count(I, N) :- I >= N, !.
count(I, N) :- J is I+1, count(J, N).
gcd(A, B) :- B > 0, R is A mod B, gcd(B, R).
unbounded(0) :- !.
unbounded(N) :- M is N-1, unbounded(M).
halve(X) :- X > 0, Y is X/2+1, halve(Y).

% An accumulator grows while the input never does.
%? rev(o,i) NO
rev(Xs, Ys) :- rev(Xs, [], Ys).
rev([], Ys, Ys).
rev([X|Xs], Ys, Zs) :- rev(Xs, [X|Ys], Zs).

% No call ever repeats or subsumes an earlier one.
%? refill(i,i) NO
refill(X, z) :- refill(w(X), w(X)).
refill(X, w(Y)) :- refill(X, Y).

%? meta(i) MAYBE
meta(Goal) :- call(Goal).
