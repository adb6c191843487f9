% RUN: clpc --verify-each --passes=plan %s | FileCheck %s
% RUN: clpc --passes=plan --control=delay %s | FileCheck %s --check-prefix=DELAY

% CHECK:      plan(nrev/2, entry, mode([rigid, any]), as_written, ends, as_written).
% CHECK-NEXT: plan(nrev/2, entry, free([1]), control, loops,
% CHECK-NEXT: plan(nrev/2, entry, always, after_watching(control), none,
% CHECK:      plan(nrev/2, in_order, mode([any, rigid]), after_watching(budget_in_order),
% CHECK:      plan(nrev/2, control, mode([any, rigid]), climb, depth_bound, linear).
% CHECK-NEXT: plan(nrev/2, control, always, schedule, measures, exponential).
% DELAY:      plan(nrev/2, entry, always, control,
% DELAY-NEXT: plan(nrev/2, control, always, schedule,
nrev([], []).
nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

% CHECK: plan(colour/1, entry, always, as_written, ends, as_written).
colour(red).

% CHECK:     plan(echo/0, entry, always, as_written, none, as_written).
% CHECK-NOT: plan(echo/0
echo :- read(X), print(X), echo.
