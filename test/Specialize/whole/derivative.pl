% Rules with => and the user's operators.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: slopes([x*x, 3*x+y], Ds)
%! alike: slopes([sin(x)], Ds)
%! alike: slopes([_], Ds)
%! alike: laws(Laws)
:- op(700, xfx, becomes).

d(x, D) => D = 1.
d(C, D), atomic(C) => D = 0.
d(A+B, D) => maplist(d, [A, B], [DA, DB]), D = DA+DB.
d(A*B, D) => maplist(d, [A, B], [DA, DB]), D = DA*B+A*DB.

0+X becomes X.  X+0 becomes X.  1*X becomes X.  X*1 becomes X.  0*_ becomes 0.
tidy(T, Tidy) :-
    (   compound(T)
    ->  T =.. [F|As], maplist(tidy, As, Bs), U =.. [F|Bs], ( U becomes V -> Tidy = V ; Tidy = U )
    ;   Tidy = T
    ).
slopes(Ts, Ds) :- maplist([T, D]>>( d(T, Raw), tidy(Raw, D) ), Ts, Ds).
laws(Laws) :- findall(A becomes B, ( A becomes B, ground(B) ), Laws).
