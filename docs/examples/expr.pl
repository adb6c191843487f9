expr(A+B) --> expr(A), [+], term(B).
expr(A) --> term(A).
term(A*B) --> term(A), [*], factor(B).
term(A) --> factor(A).
factor(n) --> [n].
factor(E) --> ['('], expr(E), [')'].
