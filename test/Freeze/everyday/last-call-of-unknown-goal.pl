% A goal that is data may hold the cut itself.
% RUN: %alike --passes=freeze
%! alike: a(X)
%! alike: b(X)
%! alike: c(L)
%! alike: d(X)
nat(0).
nat(s(X)) :- nat(X).

run(Goal) :- call(Goal).
apply_to(F, X) :- call(F, X).

a(X) :- apply_to([Y]>>once(nat(Y)), X).
b(X) :- run((nat(X), nonvar(X), !)).
c(L) :- run(findall(X, limit(2, nat(X)), L)).
d(X) :- G = nat(X), call((G, !)).
