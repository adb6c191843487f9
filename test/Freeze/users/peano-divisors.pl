% Peano divisibility by repeated subtraction; asking which strides cover
% four loops after the last answer.
% RUN: %compare
%! gives: stride_covers(X,s(s(s(s(z))))) ==> [stride_covers(s(z),s(s(s(s(z))))),stride_covers(s(s(z)),s(s(s(s(z))))),stride_covers(s(s(s(s(z)))),s(s(s(s(z)))))]
%! gives: stride_covers(s(s(z)),s(s(s(s(z))))) ==> [stride_covers(s(s(z)),s(s(s(s(z)))))]
%! gives: stride_covers(s(s(z)),s(s(s(z)))) ==> []
stride_covers(Stride, Distance) :-
    at_least_one(Stride),
    walk(Distance, Stride).

walk(z, _).
walk(s(D), Stride) :-
    joined(Stride, Remaining, s(D)),
    walk(Remaining, Stride).

at_least_one(s(z)).
at_least_one(s(N)) :-
    at_least_one(N).

joined(z, N, N).
joined(s(A), B, s(C)) :-
    joined(A, B, C).
