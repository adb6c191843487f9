% A closure costs the edges that it reaches, however it is written and from
% whichever end.
% RUN: %compare --passes=loopcheck
%! set: right(a, X) ==> [right(a, b), right(a, c), right(a, a), right(a, d)]
%! set: left(X, d) ==> [left(a, d), left(b, d), left(c, d)]
%! set: both(X, X) ==> [both(a, a), both(b, b), both(c, c)]
%! set: linked(d, X) ==> [linked(d, a), linked(d, b), linked(d, c), linked(d, d)]
%! set: by(rail, X, 3) ==> [by(rail, 1, 3), by(rail, 2, 3), by(rail, 3, 3)]
%! set: mixed(a, X) ==> [mixed(a, 1), mixed(a, 2), mixed(a, 3)]
%! set: mixed(X, 3) ==> [mixed(a, 3), mixed(b, 3), mixed(c, 3), mixed(d, 3)]
%! set: through(a, X) ==> [through(a, b), through(a, c)]
%! holds: ring(5000), aggregate_all(count, far(0, _), 5000), aggregate_all(count, far(_, 0), 5000)
e(a, b).
e(b, c).
e(c, a).
e(c, d).

right(X, Y) :- e(X, Y).
right(X, Y) :- e(X, Z), right(Z, Y).

left(X, Y) :- left(X, Z), e(Z, Y) ; e(X, Y).

both(X, Y) :- e(X, Y).
both(X, Y) :- both(X, Z), both(Z, Y).

linked(X, Y) :- e(X, Y).
linked(X, Y) :- linked(Y, X).
linked(X, Y) :- linked(X, Z), linked(Z, Y).

line(rail, 1, 2).
line(rail, 2, 3).
line(rail, 2, 1).
line(road, 4, 3).
by(_, X, X).
by(How, X, Y) :- line(How, X, Z), by(How, Z, Y).

mixed(d, 1).
mixed(X, Y) :- mixed(X, Z), line(rail, Z, Y).
mixed(X, Y) :- e(X, Z), mixed(Z, Y).

hub(b).
through(X, Y) :- through(X, Z), hub(Z), through(Z, Y).
through(X, Y) :- e(X, Y).

:- dynamic road/2.
ring(N) :- forall(between(1, N, I), ( J is I-1, K is I mod N, assertz(road(J, K)) )).
far(X, Y) :- far(X, Z), far(Z, Y).
far(X, Y) :- road(X, Y).

% With a test on the way, it is searched once from its start.
%! set: avoiding(a, X) ==> [avoiding(a, b), avoiding(a, c), avoiding(a, a), avoiding(a, d)]
avoiding(X, Y) :- e(X, Y).
avoiding(X, Y) :- e(X, Z), Z \== d, avoiding(Z, Y).
