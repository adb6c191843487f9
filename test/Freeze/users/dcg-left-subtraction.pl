% A left-recursive grammar that evaluates a chain of subtractions with is/2;
% every call of comes_to/2 loops.
% RUN: %compare
%! gives: comes_to([9,minus,3,minus,4],X) ==> [comes_to([9,minus,3,minus,4],2)]
%! gives: comes_to([9,minus,minus],X) ==> []
%! gives: comes_to([5,minus,2],4) ==> []
%! gives: amount(X,[7,minus,1],Y) ==> [amount(7,[7,minus,1],[minus,1])]
comes_to(Tokens, Value) :-
    phrase(running(Value), Tokens).

running(Value) --> amount(Value).
running(Value) --> running(Before), [minus], amount(Taken), { Value is Before - Taken }.

amount(N) --> [N], { member(N, [1,2,3,4,5,6,7,8,9]) }.
