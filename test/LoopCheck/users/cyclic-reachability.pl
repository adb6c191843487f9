% Right-recursive reachability over tram lines with a ring; calls that enter the ring loop.
% RUN: %compare --passes=loopcheck
% RUN: %compare --passes=loopcheck,freeze
% RUN: %compare --passes=freeze,loopcheck
%! set: can_ride(depot,X) ==> [can_ride(depot,bridge),can_ride(depot,harbour),can_ride(depot,market),can_ride(depot,park),can_ride(depot,pier)]
%! set: can_ride(market,depot) ==> []
%! set: can_ride(X,X) ==> [can_ride(bridge,bridge),can_ride(market,market),can_ride(park,park)]
%! gives: can_ride(harbour,X) ==> [can_ride(harbour,pier)]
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
