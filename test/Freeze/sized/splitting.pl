% A list is split by what builds its front, and trees by their keys.
% RUN: %compare
%! fixed: words(Ws, [a,b,-,c,-]) ==> [words([[a,b],[c]], [a,b,-,c,-])]
%! fixed: words(_, [a,b]) ==> []
%! fixed: keys(T, [1,2]) ==> [keys(t(nil,1,t(nil,2,nil)), [1,2]), keys(t(t(nil,1,nil),2,nil), [1,2])]
%! holds: findall(X, (between(1, 10000, _), member(X, [a,b,-])), Xs), findall(Ws, words(Ws, Xs), [Ws]), length(Ws, 10000)
%! holds: numlist(1, 9, Ks), aggregate_all(count, keys(_, Ks), 4862)
words([], []).
words([W|Ws], Text) :- ended(W, Front), words(Ws, Back), append(Front, Back, Text).
ended([], [-]).
ended([L|Ls], [L|Cs]) :- letter(L), ended(Ls, Cs).
letter(a).
letter(b).
letter(c).

keys(nil, []).
keys(t(L, K, R), Ks) :- keys(L, Ls), keys(R, Rs), append(Ls, [K|Rs], Ks).

% Most splits of an even number of tips lead nowhere.
%! holds: length(Ks, 64), maplist(=(a), Ks), findall(H, perfect(H, Ks), [s(s(s(s(s(s(z))))))])
%! holds: length(Ks, 40), maplist(=(a), Ks), \+ chain(_, [b|Ks])
%! fixed: chain(T, [a,a,a]) ==> [chain(j(a,j(a,a)), [a,a,a]), chain(j(j(a,a),a), [a,a,a])]
perfect(z, [a]).
perfect(s(H), Ks) :- perfect(H, [L|Ls]), perfect(H, [R|Rs]), append([L|Ls], [R|Rs], Ks).

chain(a, [a]).
chain(j(A, B), Ks) :- chain(A, [L|Ls]), chain(B, [R|Rs]), append([L|Ls], [R|Rs], Ks).

% The front is part of the answer too.
%! holds: findall(X, (between(1, 10000, _), member(X, [a,b,-])), Xs), findall(Ws, joined(Ws, Xs), [[[a,b]|_]])
joined([], []).
joined([[L|Ls]|Ws], Text) :- joined(Ws, Back), append([L|Ls], [-|Back], Text), word([L|Ls]).
word([]).
word([L|Ls]) :- letter(L), word(Ls).
