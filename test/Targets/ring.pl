% Tables and notes at a size where a system starts to index them.
% RUN: for n in $(seq 0 199); do echo "e($n, $(( (n + 1) %% 200 )))."; done | cat %s - > %t.pl
% RUN: %hosts iso %t.pl
% RUN: %if hosts %{ %hosts scryer %t.pl && %hosts trealla %t.pl %}
%! holds: \+ \+ ( findall(X, reach(0, X), L), length(L, 200), sort(L, S), length(S, 200) )
%! gives: reach(0, none) ==> []
%! holds: \+ \+ ( findall(X, left(X, 3), L), sort(L, S), length(S, 200) )
%! holds: \+ \+ ( findall(X, reach(7, X), L), length(L, 200) )
reach(X, Y) :- e(X, Y).
reach(X, Y) :- e(X, Z), reach(Z, Y).
left(X, Y) :- left(X, Z), e(Z, Y).
left(X, Y) :- e(X, Y).
