/*  Rescuing a call that can neither wait nor change the order of its answers.

    The call runs watched, and gives its answers as it finds them. A rescue can
    help only if those are finitely many, so none is tried while new ones keep
    coming. A call that is starved of them, and shows a loop, is abandoned. A
    search that ends then gives the answers that are still due. If none is found
    within a budget, the call starts again with more patience, or for good.

    A case is case(Goal, Watched, Traits, Original), and Traits is
    traits(Match, World, Methods, Data):
      - Match is as for probe/4, or `none`;
      - World is `fixed`, `changing` if the call reads dynamic facts, or `effects`
        if it may come to a side effect, where Watched stops short;
      - Methods has `search`, `tables` or both;
      - Data is the size of the facts and integers that the call can reach.

    A vigil is vigil(Patience, Fed, Due, Evidence, Seen, Variables, Traits):
      - Fed is what the call had spent at its last new answer, and Due what it
        must have spent at the next probe;
      - Evidence is `unknown`, `loops`, `ends`, or `deep` if only its depth
        speaks against it;
      - Seen says of each small answer how often it was held back.
*/

%!  by_tables(+Goal, +Budget, -Outcome) is det.
%!  by_search(+Goal, +Data, +Budget, -Outcome) is det.
%   As attempt/4, for the variables of Goal.
:- dynamic by_tables/3, by_search/4.

%!  rescue(+Goal, +Watched, +Traits, +Original) is nondet.
rescue(Goal, Watched, Traits, Original) :-
    persist(case(Goal, Watched, Traits, Original), 8192).

persist(Case, Patience) :-
    Case = case(_, Watched, Traits, Original),
    Traits = traits(_, World, _, Data),
    (   may_restart(Watched, World, Size, Copy, Variables)
    ->  Vigil = vigil(Patience, 0, 0, unknown, none, Variables, Traits),
        new_watch(call(Watched, Copy, traits(none, Vigil, Data)), Size, Watch),
        catch(attend(Watched, Watch, Vigil), Ball, relieve(Ball, Case, Watch, Vigil))
    ;   run(Original)
    ).

may_restart(Watched, World, Size, Copy, Variables) :-
    (   '$term_size'(Watched, 1024, Size)
    ->  term_variables(Watched, Variables),
        (   term_attvars(Watched, [])
        ->  copy_term(Watched, Copy)
        ;   is_silent(Watched),
            Copy = none
        )
    ;   World \== effects,
        Size-Copy-Variables = none-none-none
    ).

attend(Watched, Watch, Vigil) :-
    call_cleanup(watched(Watched, 3, level(3, Watch)), Answer = last),
    (   Answer == last
    ->  true
    ;   arg(5, Watch, Before),
        succ(Before, Answers),
        nb_setarg(5, Watch, Answers),
        may_give(Watch, Vigil),
        statistics(inferences, Left),
        (   true
        ;   % What the caller does with an answer is not charged to the call.
            statistics(inferences, Now),
            arg(2, Watch, Start),
            Later is Start+Now-Left,
            nb_setarg(2, Watch, Later),
            fail
        )
    ).

% Repeats are held back once the call is known to loop.
may_give(Watch, Vigil) :-
    spent(Watch, Spent),
    (   has_come(Vigil, Seen, Key, Held)
    ->  (   shows_loop(none, Spent, Watch, Vigil)
        ->  succ(Held, More),
            trie_update(Seen, Key, More),
            is_starved(Spent, Vigil),
            abandon
        ;   true
        )
    ;   nb_setarg(2, Vigil, Spent)
    ).

% Fails for a new answer, which it notes.
has_come(Vigil, Seen, Key, Held) :-
    Vigil = vigil(_, _, _, Evidence, Known, Variables, traits(_, _, Methods, _)),
    Methods \== [search],
    Evidence \== ends,
    Variables \== none,
    '$term_size'(Variables, 1024, _),
    (   Known == none
    ->  trie_new(Seen),
        nb_setarg(5, Vigil, Seen)
    ;   Seen = Known
    ),
    key(Variables, Key),
    (   trie_lookup(Seen, Key, Held)
    ->  true
    ;   trie_insert(Seen, Key, 0),
        fail
    ).

is_starved(Spent, vigil(Patience, Fed, _, _, _, _, _)) :-
    Spent-Fed > max(Patience, Fed).

% A probe runs ahead of the call, maybe into a goal that is not watched.
shows_loop(Deepest, Spent, Watch, Vigil) :-
    Vigil = vigil(_, _, Due, Evidence, _, _, traits(Match, _, _, _)),
    (   Evidence == unknown,
        Spent >= Due,
        Match \== none
    ->  arg(7, Watch, call(_, Copy, _)),
        Effort is 4096+Spent//4,
        Limit is 8*Effort,
        ( Match == general -> Logic = plain ; Logic = any ),
        (   Deepest == none,
            Copy \== none,
            Longer is 4096+16*Spent,
            catch(within(Logic, _, comes_back(Copy), Longer), 'clpc: effect', fail)
        ->  nb_setarg(4, Vigil, loops)
        ;   element(Start, [Copy, Deepest]),
            Start \== none,
            catch(within(Logic, Found, probe(Start, Match, Effort, Found), Limit), 'clpc: effect', fail),
            memberchk(Start-Found, [_-loops, Copy-ends])
        ->  nb_setarg(4, Vigil, Found)
        ;   spent(Watch, Total),
            Later is 2*Total,
            nb_setarg(3, Vigil, Later)
        )
    ;   true
    ),
    arg(4, Vigil, loops).

% A search that skips the calls which it has seen takes each edge of a graph once.
comes_back(Watched) :-
    trie_new(Visited),
    catch(( visit(Watched, visits(Visited, [])), fail ), 'clpc: abandoned', true).

visit(Watched, visits(Visited, Ancestors)) :-
    '$term_size'(Watched, 1024, _),
    key(Watched, Key),
    (   trie_lookup(Visited, Key, Number)
    ->  memberchk(Number, Ancestors),
        abandon
    ;   statistics(inferences, Number),
        trie_insert(Visited, Key, Number),
        watched(Watched, 0, visits(Visited, [Number|Ancestors]))
    ).

% docs/rescue.md states these figures.
is_lost(Deepest, Depth, Spent, Watch, Vigil) :-
    is_starved(Spent, Vigil),
    (   Depth == endless
    ->  nb_setarg(4, Vigil, loops)
    ;   shows_loop(Deepest, Spent, Watch, Vigil)
    ->  true
    ;   is_deep(Depth, 0, Watch),
        % Its answers might not be found again.
        \+ ( \+ arg(5, Watch, 0), arg(7, Vigil, traits(_, changing, _, _)) ),
        % No probe can compare calls that have constraints.
        (   term_attvars(Deepest, [])
        ->  nb_setarg(4, Vigil, deep)
        ;   nb_setarg(4, Vigil, loops)
        )
    ).

relieve(Ball, Case, Watch, Vigil) :-
    Case = case(Goal, Watched, _, Original),
    (   Ball == 'clpc: abandoned'
    ->  spent(Watch, Spent),
        Rest = take_up(Case, Spent, Vigil, Owed)
    ;   (   Ball == 'clpc: effect'
        ;   subsumes_term(error(resource_error(_), _), Ball)
        )
    ->  Rest = run(Original)
    ;   throw(Ball)
    ),
    term_variables(Goal, Variables),
    arg(5, Watch, Answers),
    first_answers(watched(Watched, 0x3fffffffffffff, unwatched), Answers, Variables, Owed),
    arg(5, Vigil, Seen),
    \+ (   Seen \== none,
           trie_gen(Seen, Key, Held),
           trie_lookup(Owed, Key, Found),
           Given is Found-Held,
           trie_update(Owed, Key, Given),
           fail
       ),
    call(Rest),
    not_given(Variables, Owed).

take_up(Case, Spent, Vigil, Owed) :-
    Case = case(Goal, _, _, Original),
    arg(1, Vigil, Patience),
    Budget is 4*max(Spent, Patience),
    (   is_silent(Goal)
    ->  all_answers(Goal, Budget, Vigil, Owed, Outcome)
    ;   Outcome = hopeless
    ),
    (   Outcome = answers(Answers)
    ->  term_variables(Goal, Variables),
        element(Variables, Answers)
    ;   Outcome == hopeless
    ->  run(Original)
    ;   More is max(8*Patience, 2*Spent),
        persist(Case, More)
    ).

% The search keeps the order and the repeats of the answers, and tables do not.
all_answers(Goal, Budget, Vigil, Owed, Outcome) :-
    Vigil = vigil(Patience, _, _, Evidence, _, _, traits(_, _, Methods, Data)),
    (   \+ memberchk(tables, Methods)
    ->  Tabled = hopeless
    ;   Evidence == loops,
        by_tables(Goal, Budget, Found),
        \+ ( Patience < 50_000, has_two_more(Found, Owed) )
    ->  Tabled = Found
    ;   Tabled = spent
    ),
    (   Tabled \== answers([]),
        memberchk(search, Methods),
        by_search(Goal, Data, Budget, Searched),
        (   Searched = answers(_)
        ;   Searched-Tabled == spent-hopeless
        )
    ->  Outcome = Searched
    ;   Outcome = Tabled
    ).

has_two_more(answers(Answers), Owed) :-
    findall(new, ( element(Answer, Answers), key(Answer, Key), \+ trie_lookup(Owed, Key, _) ),
            [_, _|_]).
