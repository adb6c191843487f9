% Committed choice over characters, with output arguments that are bound.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: value("2 + 3*(4 - 1)", V)
%! alike: value("2 +", V)
%! alike: value("1", 2)
%! alike: tokens(`12+3`, [num(1)|_])
%! alike: kind(0'7, other), kind(0' , K)
kind(C, digit) :- code_type(C, digit), !.
kind(C, space) :- code_type(C, space), !.
kind(_, other).

tokens([], []).
tokens([C|Cs], Ts) :- kind(C, K), token(K, C, Cs, Ts).
token(space, _, Cs, Ts) :- tokens(Cs, Ts).
token(other, C, Cs, [T|Ts]) :- char_code(T, C), tokens(Cs, Ts).
token(digit, C, Cs, [num(N)|Ts]) :- digits(Cs, Ds, Rest), number_codes(N, [C|Ds]), tokens(Rest, Ts).
digits([C|Cs], [C|Ds], Rest) :- kind(C, digit), !, digits(Cs, Ds, Rest).
digits(Rest, [], Rest).

chain(Next, Ops, V) --> call(Next, A), more(Next, Ops, A, V).
more(Next, Ops, A, V) --> [Op], { memberchk(Op, Ops) }, !, call(Next, B), { E =.. [Op, A, B], C is E }, more(Next, Ops, C, V).
more(_, _, V, V) --> [].
sum(V) --> chain(product, [+, -], V).
product(V) --> chain(factor, [*, /], V).
factor(V) --> [num(V)] | ['('], sum(V), [')'].
value(Text, V) :- string_codes(Text, Cs), tokens(Cs, Ts), phrase(sum(V), Ts).
