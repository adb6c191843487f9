% List reversal by appending at the back; flipped(X,[1,2,3]) loops after its
% only answer.
% RUN: %compare
%! gives: flipped(X,[1,2,3]) ==> [flipped([3,2,1],[1,2,3])]
%! gives: flipped([a|X],[b,c]) ==> []
%! gives: flipped([a,b,c],X) ==> [flipped([a,b,c],[c,b,a])]
flipped([], []).
flipped([First|Others], Result) :-
    flipped(Others, Front),
    put_last(Front, First, Result).

put_last(Front, Item, All) :-
    append(Front, [Item], All).
