% Stages over a long list, and over lists that are partial or improper.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: numlist(1, 200000, Xs), total(Xs, Sum), write(Sum), fail
%! alike: total([1, 3|oops], Sum)
%! alike: total([1, x], Sum)
%! alike: limit(3, joined(Xs, [b], [c], All))
%! alike: joined(Xs, Ys, [c], [a, c]), !
%! alike: size([a, b], 2), size([a], N)
%! alike: size([a], one)
%! alike: limit(3, size(Xs, N))
%! alike: backwards([1, 2, 3], Ys), backwards([X], Zs)
odd(X) :- X mod 2 =:= 1.
square(X, Y) :- Y is X*X.
total(Xs, Sum) :- include(odd, Xs, Odd), maplist(square, Odd, Squares), foldl(plus, Squares, 0, Sum).

joined(Xs, Ys, Zs, All) :- append(Xs, Ys, Front), append(Front, Zs, All).
size([], 0).
size([_|T], N) :- size(T, M), N is M+1.
backwards([], []).
backwards([X|Xs], Ys) :- backwards(Xs, Zs), append(Zs, [X], Ys).
