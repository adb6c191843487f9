% Permutations by drawing one item at a time; shuffled(X,[1,2,3]) loops after
% the first of its six answers.
% RUN: %compare
%! gives: shuffled(X,[1,2,3]) ==> [shuffled([1,2,3],[1,2,3]),shuffled([1,3,2],[1,2,3]),shuffled([2,1,3],[1,2,3]),shuffled([2,3,1],[1,2,3]),shuffled([3,1,2],[1,2,3]),shuffled([3,2,1],[1,2,3])]
%! gives: shuffled(X,[a,a]) ==> [shuffled([a,a],[a,a]),shuffled([a,a],[a,a])]
%! gives: shuffled([a,b],X) ==> [shuffled([a,b],[a,b]),shuffled([a,b],[b,a])]
shuffled([], []).
shuffled(Deck, [Drawn|Later]) :-
    select(Drawn, Deck, Left),
    shuffled(Left, Later).
