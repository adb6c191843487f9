% Floors of a building counted upwards with a limit test after the recursive
% call; storey(X) loops after the top floor.
% RUN: %compare
%! gives: storey(X) ==> [storey(0),storey(1),storey(2),storey(3)]
%! gives: storey(7) ==> []
%! gives: one_up(2,X) ==> [one_up(2,3)]
storey(0).
storey(Floor) :-
    storey(Below),
    one_up(Below, Floor).

one_up(Below, Floor) :-
    Below < 3,
    Floor is Below + 1.
