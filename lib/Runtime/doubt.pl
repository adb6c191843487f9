/*  The benefit of the doubt.

    A call that is neither proved to end nor known to loop runs a watched copy
    of the user's clauses, and gives its answers as it finds them. The copy has
    two more arguments: Fuel, the recursive calls that this branch may still
    make, and Level, which says what to do when it has none.

    A search is infinite only if it goes ever deeper. So it is looked at only
    when it goes deeper than ever before, and a search that is merely wide is
    never stopped. Tests and probes get time in proportion to what the call has
    spent itself, so they do not raise the order of its cost.

    With evidence of a loop, or past the budget, the run is abandoned. Generated
    control then gives the answers that are still due.

    A watch is watch(Line, Start, Due, Tested, Answers, Size, Call):
      - Line is the depth at which it is next looked at;
      - Start is the count of inferences from which its own are reckoned;
      - Due is what it must have spent at the next review, and Tested what it
        had spent at the last test;
      - Size is that of its arguments, or `none` until that can be afforded;
      - Call is call(Goal, Copy, Traits), where Copy is Goal as it was called,
        or `none` if that is large;
      - Traits is traits(Match, Outlook, Data). Match is as for probe/4,
        or `none` if a goal that is not watched may hang a search that runs ahead.
        Outlook is `endless` if only an error can end the call, `bounded` if the
        rest comes in order and never waits, `numbers` if those may decide its
        depth, or else `terms`.
        Data is the size of the facts that the call can reach.
*/

%!  proved(+Goal, +Limit, -Call) is nondet.
%   Call runs the user's clauses, and a look at Limit cells proves that it ends.
%!  withhold(+Variables, +Given) is semidet.
%   A call waits on Variables, and will not give an instance of Given again.
%!  has_looped(+Goal) is semidet.
%   An earlier call waits on a variable of Goal, so the query is owed no order.
:- dynamic proved/3, withhold/2, has_looped/1.

%!  doubt(+Goal, +Traits, +Rest) is nondet.
%   Goal is a watched call, less its last two arguments. Rest is the same call
%   under generated control.
doubt(Goal, _, Rest) :-
    has_looped(Goal),
    !,
    run(Rest).
doubt(Goal, Traits, Rest) :-
    (   '$term_size'(Goal, 256, Size)
    ->  (   term_attvars(Goal, [])
        ->  copy_term(Goal, Copy)
        ;   Copy = none
        )
    ;   Size = none,
        Copy = none
    ),
    new_watch(call(Goal, Copy, Traits), Size, Watch),
    catch(as_written(Goal, Watch), Ball, give_way(Ball, Watch, Rest)).

%!  suspect(+Goal, +Traits, +Rest) is nondet.
%   As doubt/3, but it first searches for long without giving answers. That is
%   for a call which loops unless an error ends it, and for one whose answers
%   may have constraints, and so could not be known again.
suspect(Goal, Traits, Rest) :-
    (   (   has_looped(Goal)
        ;   skeleton(Goal, 256, Left),
            term_attvars(Goal, Constrained),
            all_silent(Constrained),
            Size is 2*(256-Left),
            loops_soon(Goal, Traits, Size, 300_000)
        )
    ->  run(Rest)
    ;   doubt(Goal, Traits, Rest)
    ).

% Unlike '$term_size'/3, this does not count attributes.
skeleton(Term, Fuel0, Fuel) :-
    succ(Fuel1, Fuel0),
    (   compound(Term)
    ->  compound_name_arity(Term, _, Arity),
        skeletons(Arity, Term, Fuel1, Fuel)
    ;   Fuel = Fuel1
    ).

skeletons(Index, Term, Fuel0, Fuel) :-
    (   succ(Less, Index)
    ->  arg(Index, Term, Argument),
        skeleton(Argument, Fuel0, Fuel1),
        skeletons(Less, Term, Fuel1, Fuel)
    ;   Fuel = Fuel0
    ).

%!  loops_soon(+Goal, +Traits, +Size, +Patience) is semidet.
%   The search for all answers is abandoned before it has found one at a cost of
%   more than Patience.
loops_soon(Goal, Traits, Size, Patience) :-
    (   term_attvars(Goal, [])
    ->  copy_term(Goal, Copy)
    ;   Copy = none
    ),
    new_watch(call(Goal, Copy, Traits), Size, Watch),
    catch(( once(outlasts(Goal, Watch, Patience)), fail ), Ball, suspicious(Ball)).

% An error must come after the answers that precede it.
suspicious(Ball) :-
    (   abandoned(Ball)
    ->  true
    ;   Ball \= error(_, _),
        throw(Ball)
    ).

outlasts(Goal, Watch, Patience) :-
    watched(Goal, 3, level(3, Watch)),
    spent(Watch, Spent),
    arg(3, Watch, Due),
    (   Spent >= Due
    ->  review(none, Watch, 0)
    ;   true
    ),
    Spent > Patience.

% Any other attribute may run a goal that has side effects.
all_silent([]).
all_silent([Variable|Variables]) :-
    get_attrs(Variable, Attributes),
    only_solvers(Attributes),
    all_silent(Variables).

only_solvers([]).
only_solvers(att(Module, _, Attributes)) :-
    memberchk(Module, [dif, clpfd, clpfd_aux, clpqr_itf, clpqr_geler, clpqr_class]),
    only_solvers(Attributes).

new_watch(Call, Size, watch(3, Start, 0, 0, 0, Size, Call)) :-
    statistics(inferences, Start).

watched(Goal, Fuel, Level) :-
    home(Module),
    call(Module:Goal, Fuel, Level).

spent(Watch, Spent) :-
    statistics(inferences, Now),
    arg(2, Watch, Start),
    Spent is Now-Start.

as_written(Goal, Watch) :-
    call_cleanup(watched(Goal, 3, level(3, Watch)), Answer = last),
    (   Answer == last
    ->  true
    ;   look_ahead(Watch),
        statistics(inferences, Left),
        (   true
        ;   come_back(Watch, Left),
            fail
        )
    ).

% Most loops show early. A call that has given no answer can then wait whole.
look_ahead(Watch) :-
    (   Watch = watch(_, _, _, _, 0, Size, call(_, Copy, Traits)),
        Copy \== none,
        Traits \= traits(none, _, _),
        spent(Watch, Spent),
        Patience is 8192+Spent,
        loops_soon(Copy, Traits, Size, Patience)
    ->  abandon
    ;   true
    ).

% What the caller does with an answer is not charged to the call. But an answer
% of a search that is deeper than its data is charged for its size.
come_back(Watch, Left) :-
    Watch = watch(Line, Start, Due, _, Answers, _, _),
    statistics(inferences, Now),
    (   known(Watch, Known),
        Line > Known
    ->  Later is Start+Now-Left-16*Line
    ;   Later is Start+Now-Left
    ),
    nb_setarg(2, Watch, Later),
    succ(Answers, More),
    nb_setarg(5, Watch, More),
    (   More >= 16,
        Left-Start >= Due
    ->  review(none, Watch, 0)
    ;   true
    ).

%!  descend(+Goal, +Level) is nondet.
%   Goal is a recursive call for which its branch has no fuel.
descend(Goal, level(Depth, Watch)) :-
    !,
    Watch = watch(Line, _, Due, Tested, _, _, _),
    (   Depth < Line
    ->  refuel(Goal, Depth, Line, Watch)
    ;   spent(Watch, Spent),
        (   Spent < Due
        ->  break_record(Goal, Depth, Spent, Watch)
        ;   Limit is 256+16*(Spent-Tested),
            nb_setarg(4, Watch, Spent),
            (   proved(Goal, Limit, Call)
            ->  run(Call)
            ;   review(Goal, Watch, Limit),
                break_record(Goal, Depth, Spent, Watch)
            )
        )
    ).
descend(Goal, Probe) :-
    probe_step(Probe, Goal).

refuel(Goal, Depth, Line, Watch) :-
    Fuel is Line-Depth-1,
    watched(Goal, Fuel, level(Line, Watch)).

break_record(Goal, Depth, Spent, Watch) :-
    (   over_budget(Goal, Depth, Spent, Watch)
    ->  abandon
    ;   % In a wide search each level multiplies the cost.
        (   Spent < 128+32*Depth
        ->  Line is 2*Depth
        ;   Line is Depth+1+Depth//16
        ),
        nb_setarg(1, Watch, Line),
        refuel(Goal, Depth, Line, Watch)
    ).

known(watch(_, _, _, _, _, Size, call(_, _, traits(_, _, Data))), Known) :-
    Size \== none,
    Known is Size+Data+16.

% docs/control.md states these figures.
over_budget(Goal, Depth, Spent, Watch) :-
    known(Watch, Known),
    Watch = watch(_, _, _, _, Answers, _, call(_, _, traits(_, Outlook, _))),
    (   Outlook == endless
    ->  Spent > 5000
    ;   Spent > 10_000_000+Known*(100+Known)
    ->  true
    ;   Depth > Known,
        (   Spent > 200_000+100*Known,
            (   Answers > 0,
                Outlook == terms
            ;   Outlook == bounded
            ;   % This walks the whole call, so it is asked for a while only.
                ( Depth < 1024 ; Spent < 4*(200_000+100*Known) ),
                is_guessed(Goal, Known)
            )
        ->  true
        ;   % One inference can double the length of a number.
            arg(_, Goal, Argument),
            rational(Argument),
            \+ '$term_size'(Argument, 100_000, _)
        )
    ).

% A run that its data drives has inputs that are known, and outputs that are not.
is_guessed(Goal, _) :-
    term_attvars(Goal, [_|_]).
is_guessed(Goal, Known) :-
    arg(_, Goal, Argument),
    (   \+ acyclic_term(Argument)
    ;   \+ ground(Argument),
        \+ '$term_size'(Argument, Known, _)
    ).

%!  review(+Goal, +Watch, +Limit) is det.
%   Looks for a loop, from the whole call and from Goal, its deepest part.
review(Goal, Watch, Limit) :-
    Watch = watch(_, _, _, _, _, Size, call(Whole, Copy, traits(Match, _, _))),
    spent(Watch, Spent),
    % This outgrows any term that the search itself may be building.
    Affordable is Limit+Spent*Spent//4096,
    (   Size == none,
        Spent >= 1024,
        '$term_size'(Whole, Affordable, Measured)
    ->  nb_setarg(6, Watch, Measured)
    ;   true
    ),
    Effort is 512+Spent//4,
    (   Spent >= 1024,
        Match \== none,
        (   Start = Copy
        ;   Start = Goal
        ),
        Start \== none,
        probe(Start, Match, Effort, loops)
    ->  abandon
    ;   spent(Watch, Total),
        Due is max(128, 2*Total),
        nb_setarg(3, Watch, Due)
    ).

%!  watched_length(?List, ?Length, +Level) is nondet.
%!  watched_between(+Low, +High, ?Number, +Level) is nondet.
%   As the built-ins, but answers without end are evidence.
watched_length(List, Length, Level) :-
    (   var(Length),
        '$skip_list'(Known, List, Tail),
        var(Tail)
    ->  length(List, Length),
        endless(Level, Length-Known)
    ;   length(List, Length)
    ).

watched_between(Low, High, Number, Level) :-
    (   var(Number),
        atom(High)
    ->  between(Low, High, Number),
        endless(Level, Number-Low)
    ;   between(Low, High, Number),
        count_choice(Level)
    ).

% The first few answers go through, as one of them may raise an error.
endless(unwatched, _) :-
    !.
endless(level(_, Watch), Count) :-
    !,
    spent(Watch, Spent),
    (   Count*Spent > 20_000
    ->  abandon
    ;   true
    ).
endless(_, Count) :-
    (   Count >= 3
    ->  abandon
    ;   true
    ).

may_be_list(Term) :-
    (   var(Term)
    ;   Term == []
    ;   Term = [_|_]
    ).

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
