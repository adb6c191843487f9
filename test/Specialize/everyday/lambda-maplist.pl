% What a lambda copies depends on where it is compiled.
% RUN: %alike --passes=specialize --goal='double(Xs,Ys)'
%! alike: double([1,2],Ys)
:- use_module(library(yall)).
double(Xs, Ys) :- maplist([X,Y]>>(Y is X*2), Xs, Ys).
