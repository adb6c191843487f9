% Subtyping with co- and contravariant converter types; listing the subtypes
% of a plain type loops after the answers.
% RUN: %compare
%! gives: usable_as(X,pet) ==> [usable_as(cat,pet),usable_as(dog,pet),usable_as(kitten,pet)]
%! gives: usable_as(X,kitten) ==> []
%! gives: usable_as(kitten,X) ==> [usable_as(kitten,animal),usable_as(kitten,cat),usable_as(kitten,pet)]
%! gives: usable_as(swap(pet,dog),swap(pet,animal)) ==> [usable_as(swap(pet,dog),swap(pet,animal))]
narrower(kitten, cat).
narrower(cat, pet).
narrower(dog, pet).
narrower(pet, animal).
narrower(swap(Takes, Gives1), swap(Takes, Gives2)) :-
    narrower(Gives1, Gives2).
narrower(swap(Takes1, Gives), swap(Takes2, Gives)) :-
    narrower(Takes2, Takes1).

usable_as(Type, Wanted) :-
    narrower(Type, Wanted).
usable_as(Type, Wanted) :-
    narrower(Type, Wider),
    usable_as(Wider, Wanted).
