% Left-recursive grammars that do not climb.
% RUN: %compare
%! fixed: phrase(s, [the,dog,and,the,cat,run]) ==> [phrase(s,[the,dog,and,the,cat,run])].
%! fixed: phrase(s, [the,run]) ==> [].
%! fixed: phrase(list(X), [a,',',b]) ==> [phrase(list([a,b]),[a,',',b])].
%! fixed: phrase(opt(X), [x,y,y]) ==> [phrase(opt(f(f(x))),[x,y,y])].
%! fixed: sent(3, W) ==> [sent(3,[the,dog,run]), sent(3,[the,cat,run])].
%! fixed: phrase(e2(T), [n,-,n]) ==> [phrase(e2(n-n),[n,-,n])].
s --> np, [run].
np --> np, [and], np.
np --> [the], [N], { memberchk(N, [dog, cat]) ; fail }.
list(L) --> list(Xs), [','], [X], { atom(X), append(Xs, [X], L) }.
list([X]) --> [X], { X \== ',' }.
opt(f(X)) --> blank, opt(X), [y].
opt(x) --> [x].
blank --> [].
blank --> [' '].
sent(N, W) :- phrase(s2, W), length(W, N).
s2 --> np2, [run].
np2 --> [the], ( [dog] ; [cat] ).
np2 --> np2, [and], np2.
e2(T) --> e2(A), [Op], [n], { ( Op == (-) -> T = A-n ; Op == (+), T = A+n ) }.
e2(n) --> [n].
