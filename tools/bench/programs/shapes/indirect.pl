place(P) --> indexed(P) | selected(P).
place(v) --> [v].
indexed(at(P, I)) --> place(P), [open], place(I), [close].
selected(in(P, F)) --> place(P), [dot, F].
%% benchmark
tabled([place//1]).
sizes([100, 1000, 10000]).
query(N, place(_, [v|Tokens], [])) :-
    Count is N//5,
    findall(T, ( between(1, Count, _), member(T, [open,v,close,dot,f]) ), Tokens).
by_hand(place(P, S0, S)) :- whole(P, S0, S).
whole(P) --> [v], suffixes(v, P).
suffixes(Q, P) --> [open], whole(I), [close], suffixes(at(Q, I), P).
suffixes(Q, P) --> [dot, F], suffixes(in(Q, F), P).
suffixes(P, P) --> [].
