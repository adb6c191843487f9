/*  Taking over from a call that was abandoned, without repeating its answers. */

%!  withhold(+Variables, +Given) is semidet.
%   A call waits on Variables, and will not give an instance of Given again.
:- dynamic withhold/2.

abandons('clpc: abandoned').
abandons(error(instantiation_error, _)).
abandons(error(resource_error(_), _)).

abandoned(Ball) :-
    abandons(Reason),
    subsumes_term(Reason, Ball),
    !.

give_way(Ball, Watch, Rest) :-
    Watch = watch(_, _, _, _, Answers, _, call(Goal, _, _)),
    (   \+ abandoned(Ball)
    ->  throw(Ball)
    ;   Answers =:= 0
    ->  run(Rest)
    ;   term_variables(Goal, Variables),
        findall(Key, answer_again(Goal, Answers, Variables, Key), Given),
        trie_new(Owed),
        count_all(Given, Owed),
        run(Rest),
        is_due(Variables, Given, Owed)
    ).

% Finding the answers again is cheaper than having every working call save them.
answer_again(Goal, Count, Variables, Key) :-
    Left = left(Count),
    watched(Goal, 0x3fffffffffffff, unwatched),
    arg(1, Left, Before),
    succ(After, Before),
    nb_setarg(1, Left, After),
    (   After =:= 0
    ->  !
    ;   true
    ),
    key(Variables, Key).

count_all([], _).
count_all([Key|Keys], Trie) :-
    (   trie_lookup(Trie, Key, Before)
    ->  succ(Before, Count)
    ;   Count = 1
    ),
    trie_update(Trie, Key, Count),
    count_all(Keys, Trie).

is_due(Variables, Given, _) :-
    withhold(Variables, Given),
    !.
is_due(Variables, _, Owed) :-
    \+ (   key(Variables, Key),
           trie_lookup(Owed, Key, Count),
           succ(Less, Count),
           trie_update(Owed, Key, Less)
       ).
