% Examples 2 to 4 over lists, with append/3 for the paper's concatenation.
% RUN: clpc --passes=measures --norm=list-length %s | FileCheck %s
% RUN: %compare
% RUN: %compare --control=delay

% CHECK:      :- measure(p/3, [2, 1, 0]).
% CHECK-NEXT: :- measure(p/3, [0, 0, 1]).
p([a,a,a,a,a], [a,a,a,a,a], []).
p([a,a|X], [a|YY], [a|Z]) :-
    append(Y, Y, YY),
    append(X, X, XX),
    p(Y, [a,a,a|XX], Z).

%! gives: p([a,a,a,a,a,a,a], [a,a,a,a,a,a,a,a,a], _) ==> [p([a,a,a,a,a,a,a], [a,a,a,a,a,a,a,a,a], [a,a,a,a])]
%! fixed: p(_, _, [a]) ==> [p([a,a,a], [a,a,a,a,a,a,a,a,a,a,a], [a])]
