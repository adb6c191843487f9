%query: sum(i,o).
sum(Words, Rest) :- sum(Words, [+, one|Rest]).
sum([one|Rest], Rest).
