% A grammar over library nonterminals, with cuts and formatted output.
% RUN: %alike
% RUN: %alike --passes=loopcheck,freeze
% RUN: %alike --passes=specialize --goal='report(_)'
%! alike: report("ann,3\nbob,12\nann,4\n")
%! alike: report("ann;3")
:- use_module(library(dcg/basics)).
rows([]) --> eos, !.
rows([Name-N|Rows]) --> string_without(`,`, Cs), ",", integer(N), "\n", { atom_codes(Name, Cs) }, rows(Rows).
report(Text) :-
    string_codes(Text, Codes), phrase(rows(Rows), Codes),
    keysort(Rows, Sorted), group_pairs_by_key(Sorted, Groups),
    forall(member(Name-Ns, Groups), ( sum_list(Ns, Sum), format("~a~t~10|~d~n", [Name, Sum]) )).
