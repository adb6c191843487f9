% phrase/2 checks its list, also for a rule with a closure.
% RUN: %alike --passes=freeze
%! alike: parse("ab", L)
many(_, []) --> [].
many(G, [X|Xs]) --> call(G, X), many(G, Xs).

word([C]) --> [C].
word([C|Cs]) --> [C], word(Cs).

parse(Text, Words) :- phrase(many(word, Words), Text), !.
