% A symbolic run that is much deeper than its input is large.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='counts(_, _)'
%! alike: \+ \+ (length(Bits, 15), maplist(=(o), Bits), counts(Bits, Trace), length(Trace, N), print(N))
counts(Bits, [Bits]) :- full(Bits).
counts(Bits, [Bits|Trace]) :- next(Bits, More), counts(More, Trace).
full([]).
full([i|Bits]) :- full(Bits).
next([o|Bits], [i|Bits]).
next([i|Bits], [o|More]) :- next(Bits, More).
