:- use_module(library(dcg/basics)).
balance(Codes, V) :- once(phrase(entries(V), Codes)).
entries(V) --> entries(A), "+", amount(B), { V is A+B }.
entries(V) --> entries(A), "-", amount(B), { V is A-B }.
entries(V) --> amount(V).
amount(V) --> blanks, digit(D), digits(Ds), blanks, { number_codes(V, [D|Ds]) }.
%% benchmark
tabled([entries//1]).
sizes([100, 1000, 10000]).
query(N, balance([0'1|Codes], _)) :-
    Count is N//10,
    findall(C, ( between(1, Count, _), member(C, ` + 120 - 7`) ), Codes).
by_hand(balance(Codes, V)) :- once(phrase((amount(A), others(A, V)), Codes)).
others(A, V) --> "+", amount(B), { C is A+B }, others(C, V).
others(A, V) --> "-", amount(B), { C is A-B }, others(C, V).
others(V, V) --> [].
