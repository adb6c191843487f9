% Ice cream cones from a menu, with length/2 and the limit tested after the
% recursive call; listing all cones overflows.
% RUN: %compare
%! gives: cone(X,[fig,mint]) ==> [cone([fig],[fig,mint]),cone([fig,fig],[fig,mint]),cone([fig,mint],[fig,mint]),cone([mint],[fig,mint]),cone([mint,fig],[fig,mint]),cone([mint,mint],[fig,mint])]
%! gives: how_many([fig,mint],N) ==> [how_many([fig,mint],6)]
%! gives: cone([mint,X],[fig,mint]) ==> [cone([mint,fig],[fig,mint]),cone([mint,mint],[fig,mint])]
most_scoops(2).

cone([Scoop], Menu) :-
    member(Scoop, Menu).
cone([Scoop|Below], Menu) :-
    member(Scoop, Menu),
    cone(Below, Menu),
    length(Below, Count),
    most_scoops(Most),
    Count < Most.

how_many(Menu, Count) :-
    findall(Cone, cone(Cone, Menu), Cones),
    length(Cones, Count).
