% Hooks for printing and messages call the program.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='show(_)'
%! alike: show(3)
pad([]).
pad([-|T]) :- pad(T).
portray(bar(N)) :- pad(L), length(L, N), !, atomic_list_concat(L, A), write(A).
show(N) :- print(bar(N)), format(" ~p~n", [f(bar(1))]).
