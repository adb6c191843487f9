%query: ack(i,i,o).
ack(0, N, s(N)).
ack(s(M), 0, A) :- ack(M, s(0), A).
ack(s(M), s(N), A) :- ack(s(M), N, B), ack(M, B, A).
