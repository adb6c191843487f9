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

give_way(Ball, Watch, Control) :-
    Watch = watch(_, _, _, _, Answers, _, call(Goal, Copy, _)),
    (   Copy = found(Found)
    ->  term_variables(Goal, Variables),
        Rest = clpc_runtime:element(Variables, Found)
    ;   Rest = Control
    ),
    (   \+ abandoned(Ball)
    ->  throw(Ball)
    ;   Answers =:= 0
    ->  run(Rest)
    ;   term_variables(Goal, Variables),
        findall(Key, answer_again(watched(Goal, 0x3fffffffffffff, unwatched), Answers, Variables, Key),
                Given),
        trie_new(Owed),
        count_all(Given, Owed),
        run(Rest),
        is_due(Variables, Given, Owed)
    ).

%!  first_answers(:Goal, +Count, +Variables, -Owed) is det.
%   Owed counts the first answers of Goal, for not_given/2.
first_answers(Goal, Count, Variables, Owed) :-
    findall(Key, ( Count > 0, answer_again(Goal, Count, Variables, Key) ), Given),
    trie_new(Owed),
    count_all(Given, Owed).

% Finding the answers again is cheaper than having every working call save them.
answer_again(Goal, Count, Variables, Key) :-
    Left = left(Count),
    call(Goal),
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
    not_given(Variables, Owed).

not_given(Variables, Owed) :-
    \+ (   key(Variables, Key),
           trie_lookup(Owed, Key, Count),
           succ(Less, Count),
           trie_update(Owed, Key, Less)
       ).
