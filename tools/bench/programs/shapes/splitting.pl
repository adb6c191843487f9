leaves(leaf(X), [X]).
leaves(fork(L, R), Xs) :- leaves(L, [A|As]), leaves(R, [B|Bs]), append([A|As], [B|Bs], Xs).
%% benchmark
tabled([leaves/2]).
sizes([6, 9, 12]).
query(N, leaves(_, Xs)) :- numlist(1, N, Xs).
by_hand(leaves(T, Xs)) :- tree(Xs, T).
tree([X], leaf(X)).
tree(Xs, fork(L, R)) :- append([A|As], [B|Bs], Xs), tree([A|As], L), tree([B|Bs], R).
