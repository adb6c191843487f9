% A long run makes many notes.
% RUN: %hosts iso %s
% RUN: %if hosts %{ %hosts trealla %s %}
%! gives: between(1, 200, _), findall(X, reach(a, X), L), L \== [b, a, c] ==> []
%! gives: between(1, 200, _), findall(X, nrev([1|X], [2, 1]), L), L \== [[2]] ==> []
road(a, b). road(b, a). road(b, c).
reach(X, Y) :- road(X, Y).
reach(X, Y) :- road(X, Z), reach(Z, Y).
nrev([], []).
nrev([X|Xs], R) :- nrev(Xs, T), append(T, [X], R).
