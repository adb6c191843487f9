:- module(totals, [total/2]).

total(Orders, Sum) :-
    foldl([order(Count, Price), S0, S]>>(S is S0+Count*Price), Orders, 0, Sum).
