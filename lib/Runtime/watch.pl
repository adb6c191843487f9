/*  Watching a call that is in doubt.

    A search is infinite only if it goes ever deeper. So it is looked at only
    when it goes deeper than ever before, and a search that is merely wide is
    never stopped. Tests and probes get time in proportion to what the call has
    spent itself, so they do not raise the order of its cost.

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
%!  is_lost(+Goal, +Depth, +Spent, +Watch, +Vigil) is semidet.
%   Takes the place of the budget where the Outlook is a vigil.
%!  cut_short(+Spent, +Watch) is semidet.
%   Another search has found all the answers, and put them in the place of Copy.
%!  visit(+Goal, +Visits) is nondet.
%   Runs Goal in a search that skips the calls which it has seen.
:- dynamic proved/3, is_lost/5, cut_short/2, visit/2.

new_watch(Call, Size, watch(3, Start, 0, 0, 0, Size, Call)) :-
    statistics(inferences, Start).

watched(Goal, Fuel, Level) :-
    home(Module),
    call(Module:Goal, Fuel, Level).

spent(Watch, Spent) :-
    statistics(inferences, Now),
    arg(2, Watch, Start),
    Spent is Now-Start.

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
descend(Goal, Visits) :-
    Visits = visits(_, _),
    !,
    visit(Goal, Visits).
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

vigil_of(watch(_, _, _, _, _, _, call(_, _, traits(_, Vigil, _))), Vigil) :-
    compound(Vigil).

% docs/control.md states these figures.
over_budget(Goal, Depth, Spent, Watch) :-
    vigil_of(Watch, Vigil),
    !,
    is_lost(Goal, Depth, Spent, Watch, Vigil).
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
    argument(Goal, Argument),
    (   \+ acyclic_term(Argument)
    ;   \+ ground(Argument),
        \+ '$term_size'(Argument, Known, _)
    ).

%!  review(+Goal, +Watch, +Limit) is det.
%   Looks for a loop, from the whole call and from Goal, its deepest part.
review(_, Watch, _) :-
    spent(Watch, Spent),
    cut_short(Spent, Watch),
    abandon.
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
    ->  run(length(List, Length)),
        endless(Level, Length-Known)
    ;   run(length(List, Length))
    ).

watched_between(Low, High, Number, Level) :-
    (   var(Number),
        atom(High)
    ->  run(between(Low, High, Number)),
        endless(Level, Number-Low)
    ;   run(between(Low, High, Number)),
        count_choice(Level)
    ).

% The first few answers go through, as one of them may raise an error.
endless(unwatched, _) :-
    !.
endless(level(_, Watch), _) :-
    vigil_of(Watch, Vigil),
    spent(Watch, Spent),
    is_lost(none, endless, Spent, Watch, Vigil),
    abandon.
endless(level(_, Watch), Count) :-
    !,
    spent(Watch, Spent),
    (   Count*Spent > 20_000,
        \+ vigil_of(Watch, _)
    ->  abandon
    ;   true
    ).
endless(_, Count) :-
    (   Count >= 3
    ->  abandon
    ;   true
    ).
