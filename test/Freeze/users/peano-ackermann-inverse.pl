% A doubly recursive fast-growing function on Peano numbers; asking which
% arguments give three loops.
% RUN: %compare
%! gives: tower(X,Y,s(s(s(z)))) ==> [tower(z,s(s(z)),s(s(s(z)))),tower(s(z),s(z),s(s(s(z)))),tower(s(s(z)),z,s(s(s(z))))]
%! gives: tower(X,Y,z) ==> []
%! gives: tower(s(s(z)),s(z),X) ==> [tower(s(s(z)),s(z),s(s(s(s(s(z))))))]
tower(z, Arg, s(Arg)).
tower(s(Level), Arg, Value) :-
    inner(Arg, Level, Seed),
    tower(Level, Seed, Value).

inner(z, _, s(z)).
inner(s(Arg), Level, Seed) :-
    tower(s(Level), Arg, Seed).
