% A search that ends keeps its order.
% RUN: %alike --passes=loopcheck
%! alike: show
%! alike: last_seen(X)
parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
parent(bob, pat).
parent(pat, jim).
parent(z, z).

anc(X, Y) :- parent(X, Y).
anc(X, Y) :- parent(X, Z), anc(Z, Y).

show :- forall(anc(tom, X), writeln(X)).
last_seen(X) :- forall(anc(tom, Y), nb_setval(seen, Y)), nb_getval(seen, X).
