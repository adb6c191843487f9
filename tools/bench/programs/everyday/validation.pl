% Applicants, judged by a small interpreter of rules.
sample(People) :-
    findall(person(Age, Income, Debts),
            ( between(1, 1000, I), Age is I mod 80, Income is I*131 mod 9000, Debts is I mod 5 ),
            People).

run(People, Accepted) :- include(eligible, People, Accepted).

eligible(Person) :- rule(loan, Rule), holds(Rule, Person).

rule(adult, and(at_least(age, 18), not(at_least(age, 70)))).
rule(solvent, or(at_least(income, 5000), and(at_least(income, 2000), equals(debts, 0)))).
rule(loan, and(named(adult), named(solvent))).

holds(and(A, B), Person) :- holds(A, Person), holds(B, Person).
holds(or(A, B), Person) :- ( holds(A, Person) -> true ; holds(B, Person) ).
holds(not(A), Person) :- \+ holds(A, Person).
holds(named(Name), Person) :- rule(Name, Rule), holds(Rule, Person).
holds(at_least(Field, Least), Person) :- field(Field, Person, Value), Value >= Least.
holds(equals(Field, Wanted), Person) :- field(Field, Person, Value), Value =:= Wanted.

field(age, person(Age, _, _), Age).
field(income, person(_, Income, _), Income).
field(debts, person(_, _, Debts), Debts).
