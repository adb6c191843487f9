% SWI-Prolog calls the hook, and the cut sees its first answer.
% RUN: %alike --passes=freeze
%! alike: t(Y)
:- module(attr_hook_waits, [t/1]).

nat(0).
nat(s(X)) :- nat(X).

attr_unify_hook(Y, _) :- nat(Y).

t(Y) :- put_attr(V, attr_hook_waits, Y), V = 1, !.
