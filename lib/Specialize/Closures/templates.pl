% The library's loops over a closure. Each makes the calls and unifications of
% SWI-Prolog's, in the same order. Those of maplist/2..5 and foldl/4..5 are in
% lib/IR/lists.pl.

include(_, [], []).
include(Test, [X|Xs], Kept) :-
    ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ),
    include(Test, Xs, Rest).

exclude(_, [], []).
exclude(Test, [X|Xs], Kept) :-
    ( call(Test, X) -> Kept = Rest ; Kept = [X|Rest] ),
    exclude(Test, Xs, Rest).

partition(_, [], [], []).
partition(Test, [X|Xs], In, Out) :-
    (   call(Test, X)
    ->  In = [X|Rest], partition(Test, Xs, Rest, Out)
    ;   Out = [X|Rest], partition(Test, Xs, In, Rest)
    ).

convlist(_, [], []).
convlist(Convert, [X|Xs], Made) :-
    (   call(Convert, X, Y)
    ->  Made = [Y|Rest], convlist(Convert, Xs, Rest)
    ;   convlist(Convert, Xs, Made)
    ).

foldl(_, [], [], [], Value, Value).
foldl(Step, [X|Xs], [Y|Ys], [Z|Zs], Value0, Value) :-
    call(Step, X, Y, Z, Value0, Value1),
    foldl(Step, Xs, Ys, Zs, Value1, Value).

scanl(Step, Xs, First, [First|Values]) :- '$scanl'(Step, Xs, First, Values).

'$scanl'(_, [], _, []).
'$scanl'(Step, [X|Xs], Value0, [Value|Values]) :-
    call(Step, X, Value0, Value),
    '$scanl'(Step, Xs, Value, Values).
