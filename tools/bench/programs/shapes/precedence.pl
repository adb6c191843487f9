disjunction(or(A, B)) --> disjunction(A), [or], conjunction(B).
disjunction(A) --> conjunction(A).
conjunction(and(A, B)) --> conjunction(A), [and], literal(B).
conjunction(A) --> literal(A).
literal(x) --> [x].
literal(not(A)) --> [not], literal(A).
literal(group(A)) --> [open], disjunction(A), [close].
%% benchmark
tabled([disjunction//1, conjunction//1]).
sizes([90, 900, 9000]).
query(N, disjunction(_, [x|Tokens], [])) :-
    Count is N//9,
    findall(T, ( between(1, Count, _), member(T, [or,not,x,and,open,x,or,x,close]) ), Tokens).
by_hand(disjunction(T, S0, S)) :- ors(T, S0, S).
ors(T) --> ands(A), ors(A, T).
ors(A, T) --> [or], ands(B), ors(or(A, B), T).
ors(T, T) --> [].
ands(T) --> operand(A), ands(A, T).
ands(A, T) --> [and], operand(B), ands(and(A, B), T).
ands(T, T) --> [].
operand(x) --> [x].
operand(not(A)) --> [not], operand(A).
operand(group(A)) --> [open], ors(A), [close].
