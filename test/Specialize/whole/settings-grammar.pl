% phrase/2 over dcg/basics, and over what is no list.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: settings("width = 80\nname = demo\n", Pairs)
%! alike: settings("width 80", Pairs)
%! alike: parse(foo, Pairs)
%! alike: parse([0'a, 0'=, 0'1|end], Pairs)
%! alike: render([a-1, b-x], Text)
:- use_module(library(dcg/basics)).

settings(Text, Pairs) :- string_codes(Text, Codes), parse(Codes, Pairs).
parse(Codes, Pairs) :- phrase(( blanks, entries(Pairs) ), Codes).

entries([Key-Value|More]) --> word(Key), whites, "=", whites, value(Value), blanks, !, entries(More).
entries([]) --> [].

value(N) --> integer(N), !.
value(Word) --> word(Word).
word(Word) --> string_without(` =\n`, [C|Cs]), { atom_codes(Word, [C|Cs]) }.

render(Pairs, Text) :- phrase(foldl(line, Pairs), Codes), atom_codes(Text, Codes).
line(Key-Value) --> atom(Key), "=", atom(Value), ";".
