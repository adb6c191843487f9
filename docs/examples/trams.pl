% Tram lines with a ring.
tram(depot, market).
tram(market, park).
tram(park, market).

ride(From, To) :- tram(From, To).
ride(From, To) :- tram(From, Stop), ride(Stop, To).
