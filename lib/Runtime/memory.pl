/*  Calls that a search would otherwise solve again and again. */

%!  remembered(+Goal, +Memory) is nondet.
%   Goal is plain logic, ends, and lacks Memory as its last argument. A table
%   would merge equal answers, so this keeps the list of them if it is short.
remembered(Goal, Memory) :-
    (   term_attvars(Goal, []),
        acyclic_term(Goal)
    ->  term_variables(Goal, Variables),
        (   trie_lookup(Memory, Goal, Known)
        ->  true
        ;   few_answers(Goal, Memory, Variables, Known),
            trie_update(Memory, Goal, Known)
        )
    ;   Known = many
    ),
    (   Known == many
    ->  home(Module),
        call(Module:Goal, Memory)
    ;   element(Variables, Known)
    ).

few_answers(Goal, Memory, Variables, Known) :-
    home(Module),
    findnsols(9, Variables, call(Module:Goal, Memory), Answers),
    !,
    (   length(Answers, 9)
    ->  Known = many
    ;   Known = Answers
    ).
