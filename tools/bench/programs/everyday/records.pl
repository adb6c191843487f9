% Lines of numbers with commas between them, read by general grammar rules.
sample(Lines) :-
    findall(Codes,
            ( between(1, 150, I), J is I*I, format(codes(Codes), "~d,~d,17,~d", [I, J, I]) ),
            Lines).

run(Lines, Rows) :- maplist([Line, Row]>>phrase(separated(natural, comma, Row), Line), Lines, Rows).

separated(Item, Separator, [X|Xs]) -->
    call(Item, X),
    ( call(Separator) -> separated(Item, Separator, Xs) ; { Xs = [] } ).

many(Item, [X|Xs]) --> call(Item, X), !, many(Item, Xs).
many(_, []) --> [].

natural(N) -->
    digit(First),
    many(digit, Others),
    { foldl([Digit, N0, N1]>>(N1 is 10*N0+Digit), Others, First, N) }.

digit(Digit) --> [Code], { Code >= 0'0, Code =< 0'9, Digit is Code-0'0 }.

comma --> ",".
