% A search that is not proved to end, and does.
% RUN: %alike --passes=freeze
%! alike: route([a-b, b-c, a-c], a, c, P)
%! alike: walk(a, c, [a], P)
route(_, X, X, [X]).
route(G, X, Y, [X|P]) :- member(X-Z, G), route(G, Z, Y, P).

edge(a, b).
edge(b, a).
edge(b, c).
edge(a, c).

walk(X, X, _, [X]).
walk(X, Y, Seen, [X|P]) :- edge(X, Z), maplist(dif(Z), Seen), walk(Z, Y, [Z|Seen], P).
