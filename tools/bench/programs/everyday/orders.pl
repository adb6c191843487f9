% A report on a day's orders.
sample(Orders) :-
    findall(order(Id, State, Count, Price),
            (   between(1, 1500, Id),
                Place is Id mod 4,
                nth0(Place, [open, paid, paid, cancelled], State),
                Count is Id mod 9+1,
                Price is Id*37 mod 500
            ),
            Orders).

run(Orders, report(Income, Owed, LargeIds)) :-
    exclude(has_state(cancelled), Orders, Live),
    partition(has_state(paid), Live, Paid, Open),
    total(Paid, Income),
    total(Open, Owed),
    include([Order]>>(worth(Order, Worth), Worth > 2000), Live, Large),
    maplist([order(Id, _, _, _), Id]>>true, Large, LargeIds).

has_state(State, order(_, State, _, _)).

worth(order(_, _, Count, Price), Worth) :- Worth is Count*Price.

total(Orders, Total) :-
    maplist(worth, Orders, Worths),
    foldl([Worth, Sum0, Sum]>>(Sum is Sum0+Worth), Worths, 0, Total).
