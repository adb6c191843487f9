% Guards on numbers that may be floats or unbound.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: member(X, [90, 89.5, 50, 49, 40+10]), grade(X, G)
%! alike: grade(_, G)
%! alike: grade(_, unknown)
%! alike: grade(ninety, fail)
%! alike: member(G, [top, fail]), grade(95, G)
%! alike: larger(1, 1.0, M)
%! alike: mean([1, 2], M), mean([2, 2], N)
%! alike: mean([], M)
grade(X, top) :- X >= 90.
grade(X, pass) :- X < 90, X >= 50.
grade(X, fail) :- X < 50.

larger(X, Y, X) :- X >= Y.
larger(X, Y, Y) :- X =< Y.
mean(Xs, Mean) :- foldl([X, S0-N0, S-N]>>( S is S0+X, N is N0+1 ), Xs, 0-0, Sum-Count), Mean is Sum/Count.
