/*  Loop checks on resultants, after Bol, "Towards More Efficient Loop Checks".
*/

%!  until_loop(+Goal, +Watched, +Rest, +Others, +Errors) is nondet.
%   Gives the answers of Goal as written, by the closure Watched, until a call
%   is a variant of one of its ancestors. Rest then gives the others, once each.
%   Others is `finite` if all goals but the recursive calls are sure to end, and
%   `closure` if they are plain logic too.
%   Errors is `raises` or `safe`.
until_loop(Goal, Watched, Rest, Others, Errors) :-
    trie_new(Given),
    trie_new(Seen),
    (   Others \== unknown,
        '$term_size'(Watched, 256, _),
        term_attvars(Watched, [])
    ->  copy_term(Others:Goal-Watched, Copy)
    ;   Copy = none
    ),
    Count = count(0),
    catch(give_as_written(Goal, Watched, calls(Seen, 0, 0, Copy, 256, 0), Given, Count),
          'clpc: abandoned',
          give_rest(Goal, Watched, Rest, Errors, Given, Count)).

give_as_written(Goal, Watched, Calls, Given, Count) :-
    follow(Goal, Watched, Calls),
    arg(1, Count, Before),
    succ(Before, After),
    nb_setarg(1, Count, After),
    % Saving a large answer would cost more than a repeat of it does.
    ignore(( '$term_size'(Goal, 256, _), is_new(Goal, Given) )).

% The next round of a loop may raise an error, and so end the search after all.
give_rest(_, Watched, _, raises, _, Count) :-
    home(Module),
    within(any, _, raises(Module:Watched), 20_000),
    !,
    call(Module:Watched, proved),
    arg(1, Count, Skipped),
    \+ ( succ(Fewer, Skipped), nb_setarg(1, Count, Fewer) ).
give_rest(Goal, _, Rest, _, Given, _) :-
    run(Rest),
    is_new(Goal, Given).

raises(Watched) :-
    catch(( call(Watched, proved), fail ), error(Formal, _), Formal \== instantiation_error).

is_new(Answer, Given) :-
    key(Answer, Key),
    trie_insert(Given, Key).

follow(Goal, Watched, Calls) :-
    enter(Goal, Calls-[], Branch),
    home(Module),
    call(Module:Watched, Branch).

%!  ends_within(+Goal, +Limit) is nondet.
%   A look at Limit cells proves that Goal ends.
:- dynamic ends_within/2.

%!  enter(+Goal, +Branch, -Inner) is semidet.
%   Branch is `proved`, or Calls-Ancestors. A large call is looked at only once
%   enough steps have paid for that.
enter(_, proved, proved) :-
    !.
enter(Goal, Calls-Ancestors, Inner) :-
    Calls = calls(_, _, _, _, Limit, Unpaid),
    (   succ(Less, Unpaid)
    ->  nb_setarg(6, Calls, Less),
        Inner = Calls-Ancestors
    ;   Limit > 256,
        ends_within(Goal, Limit)
    ->  Inner = proved
    ;   '$term_size'(Goal, Limit, Size)
    ->  Inner = Calls-[Number|Ancestors],
        number_call(Goal, Calls, Ancestors, Number),
        (   Size > 256
        ->  % Even gaps could keep missing the calls of the loop itself.
            arg(2, Calls, Count),
            term_hash(Count, Hash),
            Steps is Size//16+Hash mod 64,
            nb_setarg(6, Calls, Steps)
        ;   true
        )
    ;   Steps is Limit//16,
        Wider is 2*Limit,
        nb_setarg(5, Calls, Wider),
        nb_setarg(6, Calls, Steps),
        Inner = Calls-Ancestors
    ).

% Calls is calls(Seen, Count, Revisits, Copy, Limit, Unpaid). Seen numbers the
% calls so far, and only a call that has a number can be an ancestor. Revisits
% is `ahead` in a search that skips the calls which it has seen.
number_call(Goal, Calls, Ancestors, Number) :-
    Calls = calls(Seen, Count, Revisits, Copy, _, _),
    key(Goal, Key),
    (   trie_lookup(Seen, Key, Number)
    ->  (   memberchk(Number, Ancestors)
        ->  abandon
        ;   integer(Revisits),
            succ(Revisits, More),
            nb_setarg(3, Calls, More),
            look_ahead(More, Copy)
        )
    ;   succ(Count, Number),
        nb_setarg(2, Calls, Number),
        trie_insert(Seen, Key, Number),
        look_down(Number, Copy)
    ).

% As written, the search may take exponential time to get to its loop.
look_ahead(256, _:Goal-Watched) :-
    !,
    find_loop(Goal, Watched).
look_ahead(_, _).

% An answer takes time for each call above it, so a long path is quadratic. An
% instance that has no answers is quick to search, and its loops are the call's.
look_down(512, closure:Goal-Watched) :-
    !,
    \+ \+ ( term_variables(Goal, Variables),
            all_are(Variables, clpc_runtime),
            find_loop(Goal, Watched)
          ).
look_down(_, _).

all_are([], _).
all_are([Term|Terms], Term) :-
    all_are(Terms, Term).

find_loop(Goal, Watched) :-
    trie_new(Seen),
    \+ ( catch(follow(Goal, Watched, calls(Seen, 0, ahead, none, 256, 0)), error(_, _), fail),
         fail
       ).

%!  start_visits(+Query, -Visits) is det.
%!  unvisited(+Goal, +Visits) is semidet.
%   Goal is all that is left of Query, and the search has not been here before.
%   The record outlives backtracking, so no part of a graph is searched twice.
start_visits(Query, Query-Trie) :-
    trie_new(Trie),
    unvisited(Query, Query-Trie).

unvisited(Goal, Query-Trie) :-
    key(Goal-Query, Key),
    trie_insert(Trie, Key).

%!  start_ancestors(+Query, -Context) is det.
%!  unrepeated(+Goal, +Later, +Context, -Inner) is semidet.
%   Goal repeats no ancestor while agreeing with it on the variables that the
%   ancestor shared. Later holds the variables of the goals after Goal.
start_ancestors(Query, Context) :-
    unrepeated(Query, Query, []-[], Context).

unrepeated(Goal, Later, Outside0-Ancestors, Outside-Inner) :-
    term_variables(Later-Outside0, Outside),
    (   term_attvars(Goal, [])
    ->  \+ repeats(Ancestors, Goal),
        term_variables(Goal, Own),
        occurring(Own, Outside, Shared),
        copy_term(Goal-Shared, Snapshot),
        Inner = [Snapshot-Shared|Ancestors]
    ;   Inner = Ancestors
    ).

repeats([Snapshot-Shared|Ancestors], Goal) :-
    (   Snapshot =@= Goal-Shared
    ->  true
    ;   repeats(Ancestors, Goal)
    ).

occurring([], _, []).
occurring([Variable|Variables], Outside, Shared) :-
    (   \+ \+ unify_with_occurs_check(Variable, f(Outside))
    ->  Shared = Rest
    ;   Shared = [Variable|Rest]
    ),
    occurring(Variables, Outside, Rest).
