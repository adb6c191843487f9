% RUN: clpc --passes=modes %s | FileCheck %s
% RUN: clpc --report=- -o /dev/null %s | FileCheck %s --check-prefix=JSON

% CHECK:      :- ends(nrev/2, "if argument 1 is a proper list").
% CHECK-NEXT: :- never_waits(nrev/2, "if argument 1 or 2 is a proper list").
% JSON:      {"version":1,"predicates":[{"name":"nrev","arity":2,"always_terminates":true,
nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).

% CHECK: :- ends(app/3, "if argument 1 or 3 is a proper list").
% JSON-SAME: "ends_if":"argument 1 or 3 is a proper list"
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

% JSON-SAME: {"name":"a \"loop\"\n","arity":0,"always_terminates":false,
'a "loop"\n'.
'a "loop"\n' :- 'a "loop"\n'.
