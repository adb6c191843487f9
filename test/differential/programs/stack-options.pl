% Closures for predsort/3, foreach/2 and aggregation.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='sorted(_, _)'
%! alike: sorted([[a, b], [c], []], L)
len([], 0).
len([_|T], N) :- len(T, M), N is M+1.
by_length(Order, A, B) :- len(A, I), len(B, J), compare(Order, I, J).
sorted(Lists, Sorted-Longest) :-
    predsort(by_length, Lists, Sorted),
    foreach(member(L, Sorted), len(L, _)),
    aggregate_all(max(N), ( member(L, Lists), len(L, N) ), Longest).
