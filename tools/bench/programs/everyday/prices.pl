% Prices for two kinds of customer, from a predicate that takes options.
:- use_module(library(option)).

sample(Costs) :- findall(Cost, ( between(1, 1000, I), Cost is I*53 mod 4000 ), Costs).

run(Costs, Retail-Trade) :-
    maplist(retail_price, Costs, Retail),
    maplist(trade_price, Costs, Trade).

retail_price(Cost, Price) :- price(Cost, Price, [margin(40), round_to(10)]).
trade_price(Cost, Price) :- price(Cost, Price, [margin(15), tax(false)]).

price(Cost, Price, Options) :-
    option(margin(Margin), Options, 25),
    option(tax(Taxed), Options, true),
    option(round_to(Unit), Options, 1),
    Net is Cost*(100+Margin)//100,
    ( Taxed == true -> Gross is Net*120//100 ; Gross = Net ),
    Price is (Gross+Unit-1)//Unit*Unit.
