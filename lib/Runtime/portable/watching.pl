/*  Watching a call, by the clock and in notes.

    As in watch.pl, a search is looked at when it goes deeper than ever before. The
    clock is read at every eighth level. A search that is abandoned either gives way
    to another, or starts again with more patience and skips what it has given.

    A watch is watch(Owner, Start, Size, Copy, Case). Case is
    case(Watched, Match, Outlook, Data), and Outlook may be
    rescue(Goal, World, Methods). The owner's notes are:
      - line, due, size: as in watch.pl;
      - idle: the time that is not charged to the call;
      - found, given: the answers of this start, and of all starts;
      - fed, patience: as in vigil.pl;
      - loops: that there is evidence.
*/

:- dynamic retraced/3, by_search/4, by_tables/3, magnitude/2.

doubt(Watched, _, Rest) :-
    has_looped(Watched),
    !,
    run(Rest).
doubt(Watched, traits(Match, Outlook, Data), Rest) :-
    owning(Owner, persist(Owner, case(Watched, Match, Outlook, Data), Rest)).

suspect(Watched, Traits, Rest) :-
    doubt(Watched, Traits, Rest).

keep_prefix(Watched, _, Data, Rest) :-
    doubt(Watched, traits(none, bounded, Data), Rest).

rescue(Goal, Watched, traits(Match, World, Methods, Data), Original) :-
    (   is_silent(Goal)
    ->  owning(Owner,
               persist(Owner, case(Watched, Match, rescue(Goal, World, Methods), Data), Original))
    ;   run(Original)
    ).

persist(Owner, Case, Rest) :-
    arg(1, Case, Watched),
    (   '$term_size'(Watched, 256, Size)
    ->  term_variables(Watched, Variables),
        (   is_silent(Watched)
        ->  copy_term(Watched, Copy)
        ;   Copy = none
        )
    ;   Size-Copy-Variables = none-none-none
    ),
    clock(Start),
    Watch = watch(Owner, Start, Size, Copy, Case),
    catch(attend(Watched, Variables, Watch), Ball, relieve(Ball, Watch, Rest)).

attend(Watched, Variables, Watch) :-
    arg(1, Watch, Owner),
    recall(Owner, given, 0, Given),
    each_answer(watched(Watched, 3, level(3, Watch)), Last),
    (   Last == true,
        Given =:= 0
    ->  true
    ;   count_up(Owner, found, Found),
        Found > Given,
        (   Last == true
        ->  true
        ;   may_give(Variables, Watch),
            note(Owner, given, Found),
            clock(Left),
            ( true ; come_back(Owner, Left), fail )
        )
    ).

come_back(Owner, Left) :-
    tick(20, Now),
    (   Now =:= Left+20
    ->  true
    ;   recall(Owner, idle, 0, Before),
        Idle is Before+Now-Left-20,
        note(Owner, idle, Idle)
    ).

spent(watch(Owner, Start, _, _, _), Spent) :-
    clock(Now),
    recall(Owner, idle, 0, Idle),
    Spent is Now-Start-Idle.

% Tables can end a call that repeats an answer, before the repeat is given.
may_give(Variables, Watch) :-
    Watch = watch(Owner, _, _, _, case(_, _, Outlook, _)),
    spent(Watch, Spent),
    (   Outlook \= rescue(_, _, _)
    ->  true
    ;   Outlook \= rescue(_, _, [search]),
        Variables \== none,
        '$term_size'(Variables, 1024, _),
        \+ is_first(Owner, Variables)
    ->  (   \+ noted(Owner, patience, _),
            is_due(repeats, Owner, Spent),
            Effort is 16_384+16*Spent,
            shows_loop(none, Effort, Watch)
        ->  abandon
        ;   true
        )
    ;   note(Owner, fed, Spent)
    ).

is_first(Owner, Answer) :-
    key(Answer, Key),
    \+ entered(Owner, seen(Key), _),
    enter_under(Owner, seen(Key), true).

is_due(Name, Owner, Spent) :-
    recall(Owner, Name, 0, Due),
    Spent >= Due,
    Later is max(128, 2*Spent),
    note(Owner, Name, Later).

descend(Goal, level(Depth, Watch)) :-
    !,
    tick(40, _),
    arg(1, Watch, Owner),
    recall(Owner, line, 3, Line),
    (   Depth < Line
    ->  refuel(Goal, Depth, Line, Watch)
    ;   spent(Watch, Spent),
        Limit is 256+16*Spent,
        recall(Owner, due, 0, Due),
        (   Spent >= Due,
            proved(Goal, Limit, Call)
        ->  run(Call)
        ;   ( is_due(due, Owner, Spent) ; Depth < 1024, \+ is_silent(Goal) ),
            is_lost(Goal, Depth, Spent, Watch)
        ->  abandon
        ;   Lower is Depth+1+Depth//8,
            note(Owner, line, Lower),
            refuel(Goal, Depth, Lower, Watch)
        )
    ).
descend(Goal, Probe) :-
    probe_step(Probe, Goal).

refuel(Goal, Depth, Line, Watch) :-
    Next is min(Line, Depth+8),
    Fuel is Next-Depth-1,
    call(Goal, Fuel, level(Next, Watch)).

count_choice(Level) :-
    (   compound(Level),
        arg(1, Level, steps(_, Deadline)),
        statistics(inferences, Now),
        Now >= Deadline
    ->  throw('clpc: no steps left')
    ;   true
    ).

shows_loop(Deepest, Effort, watch(Owner, _, _, Copy, case(_, Match, _, _))) :-
    (   noted(Owner, loops, _)
    ->  true
    ;   Match \== none,
        clock(Before),
        (   element(Start, [Copy, Deepest]),
            Start \== none,
            catch(probe(Start, Match, Effort, loops), 'clpc: effect', fail)
        ->  note(Owner, loops, true)
        ;   come_back(Owner, Before),
            fail
        )
    ).

% docs/targets.md states these figures.
is_lost(Deepest, Depth, Spent, Watch) :-
    Watch = watch(Owner, _, _, _, case(Whole, _, Outlook, Data)),
    Effort is 2048+Spent,
    (   \+ is_silent(Deepest)
    ->  % No probe can compare constraints, and each step wakes the solver.
        known(Watch, Spent, Known),
        Depth > Known
    ;   Spent < 512
    ->  fail
    ;   Outlook = rescue(_, World, _)
    ->  is_starved(Spent, Owner),
        (   shows_loop(Deepest, Effort, Watch)
        ;   Spent > 20_000,
            % Its answers might not be found again.
            \+ ( World \== fixed, noted(Owner, given, _) ),
            known(Watch, Spent, Known),
            magnitude([Whole], Magnitude),
            Depth > 256+Known+Magnitude
        )
    ;   ( Outlook == endless ; shows_loop(Deepest, Effort, Watch) )
    ->  true
    ;   Spent > 20_000,
        known(Watch, Spent, Known),
        Depth > Known,
        (   Spent > 2_000_000+Known*(100+Data)
        ;   Outlook == bounded
        ;   Outlook == terms,
            noted(Owner, given, _)
        ;   is_guessed(Deepest, Known)
        )
    ).

is_starved(Spent, Owner) :-
    recall(Owner, fed, 0, Fed),
    recall(Owner, patience, 2048, Patience),
    Spent-Fed > max(Patience, Fed).

known(watch(Owner, _, AtStart, _, case(Whole, _, _, Data)), Spent, Known) :-
    (   AtStart \== none
    ->  Size = AtStart
    ;   noted(Owner, size, Size)
    ->  true
    ;   Affordable is 16*Spent,
        '$term_size'(Whole, Affordable, Size),
        note(Owner, size, Size)
    ),
    Known is Size+Data+16.

endless(unwatched, _) :-
    !.
endless(level(_, Watch), Count) :-
    !,
    tick(40, _),
    Watch = watch(Owner, _, _, _, case(_, _, Outlook, _)),
    spent(Watch, Spent),
    (   (   Outlook = rescue(_, _, _)
        ->  is_starved(Spent, Owner)
        ;   Count*Spent > 20_000
        )
    ->  note(Owner, loops, true),
        abandon
    ;   true
    ).
endless(_, Count) :-
    (   Count >= 3
    ->  abandon
    ;   true
    ).

relieve(Ball, Watch, Rest) :-
    Watch = watch(Owner, _, _, _, Case),
    Case = case(Watched, _, Outlook, _),
    term_variables(Watched, Variables),
    spent(Watch, Spent),
    Budget is 32*max(Spent, 8192),
    (   Outlook = rescue(Goal, _, Methods)
    ->  (   Ball == 'clpc: abandoned'
        ->  all_answers(Goal, Methods, Budget, Watch, Outcome)
        ;   Ball == 'clpc: effect'
        ->  Outcome = hopeless
        ;   throw(Ball)
        )
    ;   \+ abandoned(Ball)
    ->  throw(Ball)
    ;   is_silent(Watched),
        retraced(Watched, Goal, Data),
        by_search(Goal, Data, Budget, answers(Found))
    ->  Outcome = answers(Found)
    ;   Outcome = hopeless
    ),
    (   Outcome == spent
    ->  start_again(Owner, Spent),
        persist(Owner, Case, Rest)
    ;   note_given(Owner, watched(Watched, 0x3fffffffffffff, unwatched), Variables, Given),
        (   Outcome = answers(Answers)
        ->  element(Variables, Answers)
        ;   run(Rest)
        ),
        (   Given \== [],
            withhold(Variables, Given)
        ->  true
        ;   \+ was_given(Owner, Variables)
        )
    ).

% Only tables are tried where the places are finitely many, so those need no budget.
all_answers(Goal, Methods, Budget, watch(Owner, _, _, _, case(_, _, _, Data)), Outcome) :-
    (   \+ memberchk(search, Methods)
    ->  Searched = hopeless
    ;   by_search(Goal, Data, Budget, Found)
    ->  Searched = Found
    ;   Searched = hopeless
    ),
    (   ( Searched = answers(_) ; \+ memberchk(tables, Methods) )
    ->  Outcome = Searched
    ;   \+ noted(Owner, loops, _)
    ->  Outcome = spent
    ;   (   Methods == [tables]
        ->  Limit = 0x3fffffffffffff
        ;   Limit = Budget
        ),
        by_tables(Goal, Limit, Tabled),
        Tabled \== hopeless
    ->  Outcome = Tabled
    ;   Outcome = Searched
    ).

start_again(Owner, Spent) :-
    forall(element(Name-Value, [found-0, line-3, due-0, idle-0, fed-0]), note(Owner, Name, Value)),
    Patience is 4*max(Spent, 2048),
    note(Owner, patience, Patience).

%!  note_given(+Owner, :Goal, +Variables, -Given) is det.
%!  was_given(+Owner, +Variables) is semidet.
%   The first finds the answers that were given again. The second strikes one off.
note_given(Owner, Goal, Variables, Given) :-
    findall(Key, given_again(Owner, Goal, Variables, Key), Given).

given_again(Owner, Goal, Variables, Key) :-
    noted(Owner, given, Count),
    call(Goal),
    count_up(Owner, again, Serial),
    key(Variables, Key),
    enter_under(Owner, owed(Key), Serial),
    (   Serial =:= Count,
        !
    ;   true
    ).

was_given(Owner, Variables) :-
    noted(Owner, given, _),
    key(Variables, Key),
    withdraw(Owner, owed(Key)).
