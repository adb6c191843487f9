% A left-recursive expression grammar with precedence and brackets; every
% parse loops, while printing a tree works.
% RUN: %compare
%! gives: reads_as([x,plus,y,times,x],X) ==> [reads_as([x,plus,y,times,x],add(v(x),mul(v(y),v(x))))]
%! gives: reads_as([open,x,plus,y,close,times,y],X) ==> [reads_as([open,x,plus,y,close,times,y],mul(group(add(v(x),v(y))),v(y)))]
%! gives: reads_as([x,plus],X) ==> []
%! gives: reads_as(X,add(add(v(x),v(y)),v(x))) ==> [reads_as([x,plus,y,plus,x],add(add(v(x),v(y)),v(x)))]
reads_as(Tokens, Tree) :-
    phrase(total(Tree), Tokens).

total(add(A, B)) --> total(A), [plus], product(B).
total(T)         --> product(T).

product(mul(A, B)) --> product(A), [times], unit(B).
product(T)         --> unit(T).

unit(v(x))     --> [x].
unit(v(y))     --> [y].
unit(group(T)) --> [open], total(T), [close].
