% A grammar that strips a plural ending with atom_concat/3 and then looks
% the stem up; listing every sentence raises an instantiation error.
% RUN: %compare
%! gives: phrase(order(many(pear)),X) ==> [phrase(order(many(pear)),[some,pears])]
%! gives: phrase(order(X),Y) ==> [phrase(order(many(pear)),[some,pears]),phrase(order(many(plum)),[some,plums]),phrase(order(one(pear)),[a,pear]),phrase(order(one(plum)),[a,plum])]
%! gives: phrase(order(X),[some,plums]) ==> [phrase(order(many(plum)),[some,plums])]
fruit(pear).
fruit(plum).

order(one(Fruit)) --> [a, Fruit], { fruit(Fruit) }.
order(many(Fruit)) --> [some, Word], { atom_concat(Fruit, s, Word), fruit(Fruit) }.
