% Option lists, known and unknown.
% RUN: %alike --passes=specialize
% RUN: %interprets
% RUN: %uncommented %t.pl | grep -c '^ *option(' | grep -x 2
%! alike: heading(intro), cell(7), pad(x, [width(3), fill(0'.)], Text)
%! alike: pad(x, [width = 2], Text)
%! alike: column(5, a, Text), column(2, abc, Other)
%! alike: column(_, a, Text)
%! alike: member(V, [_, 1, 2]), flags(V, Found)
%! alike: pad(x, nonsense, Text)
%! alike: pad(x, [width(wide)], Text)
:- use_module(library(option)).

pad(Term, Options, Text) :-
    option(width(Width), Options, 8),
    option(fill(Fill), Options, 0'-),
    (   memberchk(align(right), Options)
    ->  format(string(Text), "~*t~w~*|", [Fill, Term, Width])
    ;   format(string(Text), "~w~*t~*|", [Term, Fill, Width])
    ).

heading(Title) :- pad(Title, [width(12), fill(0'=)], Text), writeln(Text).
cell(N) :- pad(N, [align(right)], Text), writeln(Text).
column(Width, Term, Text) :- pad(Term, [fill = 0'., width = 9, width(Width), width(1)], Text).

flags(V, first) :- option(level(2), [level(V), level(2)]).
flags(V, default) :- option(level(V), [], 1).
flags(V, member) :- memberchk(level(2), [size(2), level(V)]).
flags(V, either) :- memberchk(level(2), [level(V), level(2)]).
flags(V, absent) :- option(size(V), [level(V)]).
