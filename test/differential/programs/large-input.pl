% Mutual recursion and accumulators on 200,000 elements.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='stats(_, _)' --goal='halves(_, _)'
%! alike: stats(200000, R)
evens([], []).
evens([X|Xs], [X|Ys]) :- odds(Xs, Ys).
odds([], []).
odds([_|Xs], Ys) :- evens(Xs, Ys).
total([], 0).
total([X|Xs], S) :- total(Xs, R), S is R+X.
halves(L, S) :- evens(L, E), total(E, S).
stats(N, S) :- numlist(1, N, L), halves(L, S).
%! alike: \+ \+ (numlist(1, 200000, L), halves(L, S), print(S))
