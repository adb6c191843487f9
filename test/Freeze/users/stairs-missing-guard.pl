% Ways to climb stairs, with no guard on the recursive clause; after the
% answer it descends through the negative numbers.
% RUN: %compare
%! gives: climbs(5,X) ==> [climbs(5,8)]
%! gives: climbs(4,6) ==> []
%! gives: once(climbs(5,X)) ==> [once(climbs(5,8))]
climbs(1, 1).
climbs(2, 2).
climbs(Steps, Ways) :-
    Short is Steps - 1,
    Long is Steps - 2,
    climbs(Short, AfterShort),
    climbs(Long, AfterLong),
    Ways is AfterShort + AfterLong.
