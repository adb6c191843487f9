% Peano multiplication as the area of a grid; asking for the sides of a grid
% of six cells loops.
% RUN: %compare
%! gives: grid(X,Y,s(s(s(s(s(s(z))))))) ==> [grid(s(z),s(s(s(s(s(s(z)))))),s(s(s(s(s(s(z))))))),grid(s(s(z)),s(s(s(z))),s(s(s(s(s(s(z))))))),grid(s(s(s(z))),s(s(z)),s(s(s(s(s(s(z))))))),grid(s(s(s(s(s(s(z)))))),s(z),s(s(s(s(s(s(z)))))))]
%! gives: grid(X,s(s(z)),s(s(s(s(z))))) ==> [grid(s(s(z)),s(s(z)),s(s(s(s(z)))))]
%! gives: grid(X,s(s(z)),s(s(s(z)))) ==> []
%! gives: grid(s(s(z)),s(s(s(z))),X) ==> [grid(s(s(z)),s(s(s(z))),s(s(s(s(s(s(z)))))))]
grid(z, _, z).
grid(s(Rows), Width, Cells) :-
    grid(Rows, Width, Above),
    joined(Width, Above, Cells).

joined(z, N, N).
joined(s(A), B, s(C)) :-
    joined(A, B, C).
