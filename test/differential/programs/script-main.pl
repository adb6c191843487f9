% library(main) calls main/1.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='main(_)'
%! alike: with_output_to(string(S), main([x]))
choose([]).
choose([_|T]) :- choose(T).
main(Arguments) :- choose(L), same_length(L, Arguments), !, length(L, N), writeln(N).
