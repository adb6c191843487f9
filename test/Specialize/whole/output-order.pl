% Stages that write stay apart.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: stages([1, 2, 3], Zs)
%! alike: stages([1, 0, 3], Zs)
%! alike: stages([1, 2], [_])
%! alike: shown([a, "b", 'C'], Text)
read_in(X, Y) :- format("in ~w~n", [X]), Y is 6//X.
send_out(Y, Z) :- format("out ~w~n", [Y]), Z = sent(Y).
stages(Xs, Zs) :- maplist(read_in, Xs, Ys), maplist(send_out, Ys, Zs).
shown(Xs, Text) :- with_output_to(string(Text), forall(member(X, Xs), ( writeq(X), write(' ') ))).
