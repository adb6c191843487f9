% A search that ends, after many steps.
% RUN: %alike --passes=freeze
%! alike: ladder(14, G), aggregate_all(count, ( route(G, 0, 14, P), ground(P) ), N)
ladder(Top, Edges) :- findall(A-B, ( between(0, Top, A), member(D, [1,2,3]), B is A+D, B =< Top ), Edges).
route(_, X, X, [X]).
route(G, X, Y, [X|P]) :- member(X-Z, G), route(G, Z, Y, P).
