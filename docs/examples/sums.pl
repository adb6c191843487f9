% sum(Tree)//: sums of ones, grouped to the left.
sum(T+one) --> sum(T), [+, one].
sum(one) --> [one].

first_sum(Tree, Words) :- phrase(sum(Tree), Words), !.
