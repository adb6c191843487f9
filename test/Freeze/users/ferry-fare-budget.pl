% Two-way ferry routes with fares summed after the recursive call and a
% budget tested last; the cycles make it loop.
% RUN: %compare
%! gives: affordable(quay,reef,9,P,F) ==> [affordable(quay,reef,9,[quay,isle,reef],7),affordable(quay,reef,9,[quay,reef],8)]
%! gives: voyage(quay,reef,P,7) ==> [voyage(quay,reef,[quay,isle,reef],7)]
%! gives: cheapest(quay,reef,X) ==> [cheapest(quay,reef,7)]
%! gives: voyage(quay,reef,[quay,isle,reef],X) ==> [voyage(quay,reef,[quay,isle,reef],7)]
ferry(quay, isle, 3).
ferry(isle, reef, 4).
ferry(quay, reef, 8).

leg(A, B, Fare) :- ferry(A, B, Fare) ; ferry(B, A, Fare).

voyage(Port, Port, [Port], 0).
voyage(From, To, [From|Ports], Total) :-
    leg(From, Next, Fare),
    voyage(Next, To, Ports, Rest),
    Total is Fare + Rest.

affordable(From, To, Budget, Ports, Total) :-
    voyage(From, To, Ports, Total),
    Total =< Budget.

cheapest(From, To, Least) :-
    findall(Total, affordable(From, To, 20, _, Total), Totals),
    min_list(Totals, Least).
