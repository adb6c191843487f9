% Two compiled files, whose calls wait on one variable.
% REQUIRES: hosts
% RUN: %hosts scryer %s && %hosts trealla %s
%! beside: waiting.pl
%! holds: findall(L, ( double(N, D), len(L, N), D = s(s(0)) ), [[_]])
%! holds: double(N, D), len(L, N), copy_term(L-N-D, _, [_, _])
double(0, 0).
double(s(N), D) :- double(N, E), D = s(s(E)).
