% Unpacking nested crates with append/3 before the recursive calls and a
% negated type test; it overflows after the answer.
% RUN: %compare
%! gives: unpacked([cup,[fork,[pan]],jug],X) ==> [unpacked([cup,[fork,[pan]],jug],[cup,fork,pan,jug])]
%! gives: unpacked([cup],X) ==> [unpacked([cup],[cup])]
%! gives: unpacked([cup,[fork]],[cup,fork]) ==> [unpacked([cup,[fork]],[cup,fork])]
unpacked([], []).
unpacked([Thing|Crate], [Thing|Things]) :-
    \+ is_list(Thing),
    unpacked(Crate, Things).
unpacked([Inner|Crate], Things) :-
    append(First, Later, Things),
    unpacked(Inner, First),
    unpacked(Crate, Later).
