% One remark for each predicate that is recursive or was changed, in the user's names.
% RUN: clpc --remarks %s -o /dev/null 2>&1 | grep remark: | FileCheck %s --implicit-check-not=remark:
% RUN: clpc --report=- %s -o /dev/null | FileCheck %s --check-prefix=REPORT
road(a, b).
road(b, a).

% CHECK: :[[#@LINE+2]]:1: remark: ride/2 is tabled once a call loops{{$}}
% REPORT: "name":"ride"{{[^}]*}}"rescue":["tables"]
ride(X, Y) :- road(X, Y).
ride(X, Y) :- road(X, Z), ride(Z, Y).

% CHECK: :[[#@LINE+2]]:1: remark: twice/2 is solved for a value that a built-in lacks{{$}}
% REPORT: "name":"twice"{{[^}]*}}"rescue":["unknowns"]
twice(X, Y) :- Y is 2*X.

% CHECK: :[[#@LINE+1]]:1: remark: ones//0 climbs from its base case
ones --> ones, [1].
ones --> [].

main :- atom_codes(a, Codes), print(Codes).

% CHECK: :[[#@LINE+1]]:9: remark: these goals are searched together
show :- length(List, N), N < 2, print(List), fail.

% CHECK: :[[#@LINE+2]]:16: remark: echo/1 gets no control: it calls write/1, which has side effects; as written, it ends if
echo([]).
echo([_|T]) :- write(a), echo(T).
