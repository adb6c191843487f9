% RUN: clpc --passes=measures %s > %t.direct
% RUN: FileCheck %s < %t.direct

% The IR reads back, and gives the same results.
% RUN: clpc --passes=abstract %s | clpc --passes=measures - > %t.piped
% RUN: diff <(grep 'measure(' %t.direct) <(grep 'measure(' %t.piped)
% RUN: clpc --passes=measures %t.direct | grep 'measure(' | diff - <(grep 'measure(' %t.direct)

% CHECK: :- measure(even/1, [1]
% CHECK: :- measure(odd/1, [1]
even(0).
even(s(X)) :- odd(X).
odd(s(X)) :- even(X).

% Lexicographic.
% CHECK: :- measure(ack/3,
ack(0, N, s(N)).
ack(s(M), 0, R) :- ack(M, s(0), R).
ack(s(M), s(N), R) :- ack(s(M), N, T), ack(M, T, R).

% A count has a measure only with a lower bound.
% CHECK: :- measure(down/1, [1]
down(0).
down(N) :- N > 0, M is N-1, down(M).
% CHECK-NOT: :- measure(sink/1
% CHECK: :- no_measure(sink/1
sink(_).
sink(N) :- M is N-1, sink(M).
