% The first answer of a search that is finite and far too long to finish.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='route(_, _, _, _)'
%! alike: \+ \+ (ladder(70, G), once(route(G, 0, 70, P)), print(P))
%! alike: \+ \+ (ladder(15, G), aggregate_all(count, (route(G, 0, 15, P), ground(P)), N), print(N))
ladder(Top, Edges) :- findall(A-B, ( between(0, Top, A), member(D, [3,2,1]), B is A+D, B =< Top ), Edges).
route(_, X, X, [X]).
route(G, X, Y, [X|P]) :- member(X-Z, G), route(G, Z, Y, P).
:- initialization(ladder(1, _)).
