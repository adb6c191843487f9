% The place of a parcel on a belt, counted down with > and is/2; asking for
% the place raises an instantiation error.
% RUN: %compare
%! gives: at_place([tube,box,sack],X,sack) ==> [at_place([tube,box,sack],3,sack)]
%! gives: at_place([tube,box],X,Y) ==> [at_place([tube,box],1,tube),at_place([tube,box],2,box)]
%! gives: at_place([tube,box,sack],2,X) ==> [at_place([tube,box,sack],2,box)]
at_place([Parcel|_], 1, Parcel).
at_place([_|Belt], Place, Parcel) :-
    Place > 1,
    Nearer is Place - 1,
    at_place(Belt, Nearer, Parcel).
