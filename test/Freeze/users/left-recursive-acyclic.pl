% Left-recursive closure over an acyclic river map; every call of drains_to/2
% loops although swapping two goals would end it.
% RUN: %compare
%! gives: drains_to(spring,X) ==> [drains_to(spring,brook),drains_to(spring,canal),drains_to(spring,lake),drains_to(spring,lake),drains_to(spring,sea),drains_to(spring,sea)]
%! gives: drains_to(X,lake) ==> [drains_to(brook,lake),drains_to(canal,lake),drains_to(spring,lake),drains_to(spring,lake)]
%! gives: drains_to(sea,X) ==> []
%! gives: flows(spring,X) ==> [flows(spring,brook),flows(spring,canal)]
flows(spring, brook).
flows(spring, canal).
flows(brook, lake).
flows(canal, lake).
flows(lake, sea).

drains_to(From, To) :-
    flows(From, To).
drains_to(From, To) :-
    drains_to(From, Via),
    flows(Via, To).
