% Everyday code, beside the nearest program that does not end.
% RUN: grep '^%?' %s | while read -r _ goal verdicts; do \
% RUN:   clpc --prove --goal="$goal" %s > %t 2> %t.err; \
% RUN:   sed -n 1p %t | grep -qxE "$verdicts" && [ ! -s %t.err ] || { echo "$goal"; cat %t %t.err; exit 1; }; \
% RUN: done

%? gcd(i,i,o) YES
%? wobble(i) NO|MAYBE
%? shrink(i) NO|MAYBE
gcd(A, B, G) :- ( B =:= 0 -> G is abs(A) ; R is A mod B, gcd(B, R, G) ).
wobble(N) :- N =\= 0, M is -N, wobble(M).
shrink(N) :- N =\= 0, M is N div 2, shrink(M).

%? search(i,i,i) YES
%? stuck(i,i,i) NO|MAYBE
search(X, Lo, Hi) :- Lo =< Hi, Mid is (Lo+Hi)//2,
    ( X < Mid -> H is Mid-1, search(X, Lo, H) ; L is Mid+1, search(X, L, Hi) ).
stuck(X, Lo, Hi) :- Lo < Hi, Mid is (Lo+Hi)//2,
    ( X < Mid -> stuck(X, Lo, Mid) ; stuck(X, Mid, Hi) ).

%? qsort(i,o) YES
%? resort(i) NO|MAYBE
%? dedupe(i) NO|MAYBE
qsort([], []).
qsort([P|Xs], S) :- partition([X]>>(X < P), Xs, L, G), qsort(L, SL), qsort(G, SG), append(SL, [P|SG], S).
resort([X|Xs]) :- msort([X|Xs], Ys), resort(Ys).
dedupe([X|Xs]) :- delete([X|Xs], other, Ys), dedupe(Ys).

%? picks(i) YES
%? inserts(i) NO|MAYBE
picks(Xs) :- nth0(_, Xs, _, Rest), picks(Rest).
inserts(Xs) :- nth0(0, More, x, Xs), inserts(More).

%? depth(i) YES
%? rebuild(i) NO|MAYBE
%? wraps(i) NO|MAYBE
depth(T) :- T =.. [_|Args], maplist(depth, Args).
rebuild(T) :- T =.. [F|Args], U =.. [F|Args], rebuild(U).
wraps(T) :- arg(1, f(T), U), wraps(U).

%? checked(i) YES
%? unchecked(i) NO|MAYBE
checked(N) :- must_be(nonneg, N), M is N-1, checked(M).
unchecked(N) :- must_be(integer, N), M is N-1, unchecked(M).

%? chop(i) NO|MAYBE
%? respell(i) NO|MAYBE
chop(A) :- sub_atom(A, 0, _, _, B), chop(B).
respell(A) :- atom_concat('', B, A), respell(B).

%? visit(i,i) YES
%? forgets(i,i) NO|MAYBE
%? invents(i,i) NO|MAYBE
edge(a, b). edge(b, a).
visit(X, Seen) :- edge(X, Y), \+ memberchk(Y, Seen), visit(Y, [Y|Seen]).
forgets(X, Seen) :- edge(X, Y), \+ memberchk(Y, Seen), forgets(Y, [Y]).
invents(X, Seen) :- Y = f(X), \+ memberchk(Y, Seen), invents(Y, [Y|Seen]).

%? ticks NO|MAYBE
%? collects(i) NO|MAYBE
%? squares(i) NO|MAYBE
:- dynamic count/1.
count(0).
ticks :- retract(count(N)), M is N+1, assertz(count(M)), ticks.
collects(Xs) :- findall(X, member(X, Xs), Ys), Ys = [_|_], collects(Ys).
squares(N) :- N < 100, M is N*N, squares(M).

% A large float less 1 is the same float.
%? whole YES
%? rounded NO|MAYBE
%? divided NO|MAYBE
whole :- lower(100000000000000000000).
rounded :- lower(1.0e20).
divided :- X is 100000000000000000000/3, lower(X).
lower(X) :- X > 0, Y is X-1, lower(Y).
