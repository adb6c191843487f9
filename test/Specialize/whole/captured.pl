% A lambda copies what it captures, unless that is ground or declared free.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: scale(3, [1, 2], Ys)
%! alike: tag(T, [a, b], Ys), T = late
%! alike: tag(f(_), [a, b], Ys)
%! alike: share(T, [a, b], Ys), T = late
%! alike: same([1, 1]), same([1, 2])
%! alike: table_of(2, Rows)
%! alike: scale(_, [1], Ys)
scale(K, Xs, Ys) :- maplist([X, Y]>>(Y is K*X), Xs, Ys).
tag(T, Xs, Ys) :- maplist([X, T-X]>>true, Xs, Ys).
share(T, Xs, Ys) :- maplist({T}/[X, T-X]>>true, Xs, Ys).
same(Xs) :- maplist([X]>>(X = _Common), Xs).
table_of(N, Rows) :-
    numlist(1, N, Ns),
    maplist([I, Row]>>maplist([J, P]>>(P is I*J), Ns, Row), Ns, Rows).
