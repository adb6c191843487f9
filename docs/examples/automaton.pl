% accepts(Expression, Word, Rest): an interpreter for regular expressions.
accepts(symbol(S), [S|Rest], Rest).
accepts(then(A, B), Word, Rest) :- accepts(A, Word, Middle), accepts(B, Middle, Rest).
accepts(many(_), Rest, Rest).
accepts(many(A), Word, Rest) :- accepts(A, Word, Middle), accepts(many(A), Middle, Rest).
