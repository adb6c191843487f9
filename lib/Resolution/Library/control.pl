% Calling goals, for programs that are run in full.
%
% Throughout this folder, a goal that is passed as data is looked up among the
% user's predicates first. So only names with a $ are passed in that way.

halt :- halt(0).
apply(Goal, Extra) :- '$list'(Extra), Call =.. [call, Goal|Extra], call(Call).
catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).
time(Goal) :- call(Goal).
garbage_collect.

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    '$expect'(callable(Cleanup), Cleanup, callable),
    (   catch('$leaves_no_choice'(Goal), Ball, true)
    ->  (   var(Ball)
        ->  ignore(Cleanup)
        ;   catch('$clean'(Cleanup), _, true), throw(Ball)
        )
    ;   ignore(Cleanup), fail
    ).
'$clean'(Cleanup) :- ignore(Cleanup).
'$leaves_no_choice'(Goal) :-
    '$choices'(Before), call(Goal), '$choices'(After),
    ( Before == After -> true ; '$refuse'('cleaning up after a goal that leaves a choice') ).

% The last answer leaves no choice, which would hold on to memory.
'$upto'(N, High, X) :-
    ( N =:= High -> X = N ; X = N ; M is N+1, '$upto'(M, High, X) ).

% library(yall). A lambda is copied for each call, apart from what is before /.
'>>'(P, L) :- '$lambda'(P, L, []).
'>>'(P, L, A) :- '$lambda'(P, L, [A]).
'>>'(P, L, A, B) :- '$lambda'(P, L, [A, B]).
'>>'(P, L, A, B, C) :- '$lambda'(P, L, [A, B, C]).
'>>'(P, L, A, B, C, D) :- '$lambda'(P, L, [A, B, C, D]).
'>>'(P, L, A, B, C, D, E) :- '$lambda'(P, L, [A, B, C, D, E]).
'>>'(P, L, A, B, C, D, E, F) :- '$lambda'(P, L, [A, B, C, D, E, F]).
'>>'(P, L, A, B, C, D, E, F, G) :- '$lambda'(P, L, [A, B, C, D, E, F, G]).
'/'(Free, L) :- '$lambda'(Free/[], L, []).
'/'(Free, L, A) :- '$lambda'(Free/[], L, [A]).
'/'(Free, L, A, B) :- '$lambda'(Free/[], L, [A, B]).
'/'(Free, L, A, B, C) :- '$lambda'(Free/[], L, [A, B, C]).

'$lambda'(Head, Body, Arguments) :-
    (   nonvar(Head), Head = Free/Listed
    ->  '$free_variables'(Free), copy_term(Free-Listed-Body, Free-Parameters-Goal)
    ;   copy_term(Head-Body, Parameters-Goal)
    ),
    '$list'(Parameters),
    '$pass'(Parameters, Arguments, Extra),
    Call =.. [call, Goal|Extra],
    call(Call).

'$free_variables'(Free) :-
    ( nonvar(Free), ( Free = {_} ; Free == {} ) -> true ; '$wrong'(Free, lambda_free) ).

'$pass'([], Extra, Extra).
'$pass'([Parameter|Parameters], Given, Extra) :-
    (   Given = [Argument|Arguments]
    ->  Parameter = Argument, '$pass'(Parameters, Arguments, Extra)
    ;   '$refuse'('a lambda with more parameters than arguments')
    ).

% library(solution_sequences).
call_nth(Goal, Nth) :-
    ( var(Nth) -> true ; '$integer'(Nth), ( Nth > 0 -> true ; domain_error(not_less_than_one, Nth) ) ),
    functor(Counter, count, 1),
    call(Goal),
    '$next'(Counter, Count),
    ( var(Nth) -> Nth = Count ; Nth =:= Count, ! ).

limit(Count, Goal) :-
    (   Count == infinite
    ->  call(Goal)
    ;   Count > 0, call_nth(Goal, Nth), ( Nth =:= Count -> ! ; true )
    ).

offset(Count, Goal) :- '$natural'(Count), call_nth(Goal, Nth), Nth > Count.

distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :-
    flag('$distinct', Set, Set+1),
    call(Goal),
    copy_term(Witness, Key), numbervars(Key, 0, _),
    '$term_text'(Set-Key, Text),
    \+ '$stored'('$seen'(Text), _),
    '$store'('$seen'(Text)).

findnsols(Count, Template, Goal, Chunk) :-
    '$natural'(Count),
    findall(Template, limit(Count, Goal), First),
    (   Chunk = First
    ;   length(First, Count), Count > 0, '$refuse'('asking findnsols/4 for more')
    ).

order_by(Keys, Goal) :-
    '$list'(Keys),
    term_variables(Goal, Variables),
    findall(Keys-Variables, call(Goal), Rows),
    '$order_rows'(Keys, 1, Rows, Sorted),
    member(_-Variables, Sorted).

% The sort is stable, so the last key goes first.
'$order_rows'([], _, Rows, Rows).
'$order_rows'([Key|Keys], Place, Rows, Sorted) :-
    Next is Place+1,
    '$order_rows'(Keys, Next, Rows, Partly),
    (   nonvar(Key), memberchk(Key-Order, [asc(_)-(@=<), desc(_)-(@>=)])
    ->  map_list_to_pairs('$row_key'(Place), Partly, Pairs),
        sort(1, Order, Pairs, Ordered), pairs_values(Ordered, Sorted)
    ;   '$refuse'('this order')
    ).
'$row_key'(Place, Keys-_, Key) :- nth1(Place, Keys, Key).
