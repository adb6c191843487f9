% Right-recursive reachability over tram lines with a ring; calls that enter
% the ring loop.
% RUN: %compare
%! distinct: can_ride(depot,X) ==> [can_ride(depot,bridge),can_ride(depot,harbour),can_ride(depot,market),can_ride(depot,park),can_ride(depot,pier)]
%! distinct: can_ride(market,depot) ==> []
%! distinct: can_ride(X,X) ==> [can_ride(bridge,bridge),can_ride(market,market),can_ride(park,park)]
%! distinct: can_ride(harbour,X) ==> [can_ride(harbour,pier)]
tram(depot, market).
tram(market, bridge).
tram(bridge, park).
tram(park, market).
tram(park, harbour).
tram(harbour, pier).

can_ride(From, To) :-
    tram(From, To).
can_ride(From, To) :-
    tram(From, Change),
    can_ride(Change, To).
