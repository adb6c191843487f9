% A string stays one under a later flag.
% RUN: %alike --passes=specialize --goal='p(X)'
%! alike: p(X)
p(X) :- q(X).
q("ab").
:- set_prolog_flag(double_quotes, codes).
