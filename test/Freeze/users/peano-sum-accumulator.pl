% Peano addition that moves units into an accumulator; splitting a known total
% loops.
% RUN: %compare
%! gives: poured(X,Y,s(s(z))) ==> [poured(z,s(s(z)),s(s(z))),poured(s(z),s(z),s(s(z))),poured(s(s(z)),z,s(s(z)))]
%! gives: poured(X,s(s(s(z))),s(s(z))) ==> []
%! gives: poured(s(s(z)),s(z),X) ==> [poured(s(s(z)),s(z),s(s(s(z))))]
poured(z, Level, Level).
poured(s(Jug), Level0, Level) :-
    Level1 = s(Level0),
    poured(Jug, Level1, Level).
