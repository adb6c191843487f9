% Text built-ins inside closures.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: report("the cat, the Dog; THE end", 2)
%! alike: words("", Words)
%! alike: words(_, Words)
%! alike: report("a b", many)
words(Text, Words) :-
    split_string(Text, " ,;", " ", Parts),
    exclude(==(""), Parts, Kept),
    maplist([S, W]>>( string_lower(S, L), atom_string(W, L) ), Kept, Words).

tally(Word, Old, New) :-
    ( get_assoc(Word, Old, N) -> M is N+1 ; M = 1 ),
    put_assoc(Word, Old, M, New).

report(Text, Most) :-
    words(Text, Words),
    empty_assoc(Empty),
    foldl(tally, Words, Empty, Counts),
    assoc_to_list(Counts, Pairs),
    sort(2, @>=, Pairs, Sorted),
    forall(( nth1(Rank, Sorted, Word-N), Rank =< Most ), format("~d. ~w~t~12|~d~n", [Rank, Word, N])).
