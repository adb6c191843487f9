% Counting the tips of a binary tree with is/2; asking for the trees with four
% tips loops.
% RUN: %compare
%! gives: tips(X,4) ==> [tips(fork(tip,fork(tip,fork(tip,tip))),4),tips(fork(tip,fork(fork(tip,tip),tip)),4),tips(fork(fork(tip,tip),fork(tip,tip)),4),tips(fork(fork(tip,fork(tip,tip)),tip),4),tips(fork(fork(fork(tip,tip),tip),tip),4)]
%! gives: tips(X,0) ==> []
%! gives: tips(fork(tip,fork(tip,tip)),X) ==> [tips(fork(tip,fork(tip,tip)),3)]
tips(tip, 1).
tips(fork(One, Other), Count) :-
    tips(One, Some),
    tips(Other, More),
    Count is Some + More.
