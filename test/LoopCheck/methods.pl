% RUN: %compare --passes=loopcheck
% RUN: %compare --passes=freeze,loopcheck
% RUN: %compare --passes=loopcheck,freeze
% RUN: clpc --passes=loopcheck --remarks %s -o /dev/null 2>&1 | FileCheck %s
% RUN: clpc --passes=loopcheck --report=- %s -o /dev/null | FileCheck %s --check-prefix=REPORT
% RUN: clpc --passes=freeze --remarks %s -o /dev/null 2>&1 | grep 'reach/2 gets no control.*rescue'
edge(a, c).
edge(a, b).
edge(b, a).
edge(b, d).

% CHECK: remark: reach/2 (function-free, restricted) is tabled{{.*}}every call ends
% REPORT: "name":"reach","arity":2,"always_terminates":true,"control":"none","loop_check":"tabling"
%! set: reach(a, X) ==> [reach(a,a), reach(a,b), reach(a,c), reach(a,d)]
%! holds: dif(X, a), findall(X, reach(a, X), Xs), msort(Xs, [b,c,d])
reach(X, Y) :- edge(X, Y).
reach(X, Z) :- edge(X, Y), reach(Y, Z).

% CHECK: remark: route/2 {{.*}} gets a resultant check, and no table, as the program can see the order
%! same: first_stop(X)
%! gives: stops(L) ==> [stops([c,b,a,d])]
route(X, Y) :- edge(X, Y).
route(X, Z) :- edge(X, Y), route(Y, Z).
first_stop(X) :- route(a, X), !.
stops(L) :- findall(X, route(a, X), L).

% CHECK: remark: above/2 (function-free) is tabled
% CHECK: remark: unless it is ground, this call of above/2 runs as written
%! same: lowest(X)
%! fixed: unrelated(d, a) ==> [unrelated(d, a)]
%! fixed: check(c, R) ==> [check(c, no)]
above(X, Y) :- edge(X, Y).
above(X, Z) :- above(X, Y), above(Y, Z).
lowest(X) :- once(above(a, X)).
unrelated(X, Y) :- \+ above(X, Y).
check(X, R) :- ( above(X, a) -> R = yes ; R = no ).

% CHECK: remark: linked/2 {{.*}} as its facts can change
% CHECK: remark: joined/2 {{.*}}is tabled
%! holds: \+ linked(x, z), \+ joined(x, z), assertz(link(y, z)), linked(x, z), joined(x, z)
:- dynamic link/2.
link(x, y).
link(y, x).
linked(X, Y) :- link(X, Y).
linked(X, Z) :- link(X, Y), linked(Y, Z).
joined(X, Y) :- link(X, Y).
joined(X, Z) :- joined(X, Y), link(Y, Z).

% States that arithmetic makes, and that happen to be finitely many.
% CHECK: remark: dial/2 (restricted) gets a resultant check{{.*}}may still not end
%! set: dial(0, X) ==> [dial(0,0), dial(0,2), dial(0,4)]
dial(N, N).
dial(N, X) :- M is (N+2) mod 6, dial(M, X).

% CHECK: remark: apart/2 {{.*}} as it posts constraints
%! set: apart(a, X) ==> [apart(a,a), apart(a,b), apart(a,c), apart(a,d)]
apart(X, X).
apart(X, Z) :- dif(X, Y), edge(X, Y), apart(Y, Z).

% Tabling would never return from this one.
% CHECK: remark: number_like/1 (nvi) gets a context check
%! holds: once(( number_like(X), X == s(s(0)) ))
%! fixed: number_like(a) ==> []
number_like(0).
number_like(X) :- number_like(X), number_like(X).
number_like(s(X)) :- number_like(X).

% CHECK: remark: app/3 gets no loop check: {{.*}}freeze
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

% CHECK: remark: noisy/1 gets no loop check: write(X) may have side effects
%! same: noisy(d)
noisy(X) :- write(X), edge(X, Y), noisy(Y).

% CHECK: remark: wins/1 gets no loop check: a cut, a condition or a meta-call
%! same: wins(c)
wins(X) :- edge(X, Y), \+ wins(Y).
