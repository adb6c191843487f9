% Contiguous sublists by two appends with the unconstrained one first;
% stretch(X,[a,b]) loops after the last answer.
% RUN: %compare
%! gives: stretch(X,[a,b]) ==> [stretch([],[a,b]),stretch([],[a,b]),stretch([],[a,b]),stretch([a],[a,b]),stretch([a,b],[a,b]),stretch([b],[a,b])]
%! gives: stretch([c],[a,b]) ==> []
%! gives: three_parts(X,[b],Y,[a,b,c,b]) ==> [three_parts([a],[b],[c,b],[a,b,c,b]),three_parts([a,b,c],[b],[],[a,b,c,b])]
%! gives: three_parts([a],[b],[c],X) ==> [three_parts([a],[b],[c],[a,b,c])]
stretch(Middle, Whole) :-
    three_parts(_, Middle, _, Whole).

three_parts(Before, Middle, After, Whole) :-
    append(Before, Middle, Front),
    append(Front, After, Whole).
