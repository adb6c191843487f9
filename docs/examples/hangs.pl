road(a, b).  road(b, a).

reach(X, X).
reach(X, Y) :- road(X, Z), reach(Z, Y).
