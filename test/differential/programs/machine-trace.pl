% Numbers inside a term steer a deep recursion.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='run(_, _)'
%! alike: \+ \+ (run(state(150000, 0), Trace), length(Trace, N), last(Trace, L), print(N-L))
%! alike: run(state(3, 1), Trace)
run(state(0, Sum), [halt(Sum)]).
run(state(N, Sum), [add(N)|Trace]) :- N > 0, M is N-1, Next is Sum+N, run(state(M, Next), Trace).
