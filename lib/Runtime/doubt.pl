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
      - Traits is traits(Match, Steering, Data). Match is as for probe/4.
        Steering is `numbers` if they may decide the depth, or else `terms`.
        Data is the size of the facts that the call can reach.
*/

%!  proved(+Goal, +Limit, -Call) is nondet.
%   Call runs the user's clauses, and a look at Limit cells proves that it ends.
%!  withhold(+Variables, +Given) is semidet.
%   A call waits on Variables, and will not give an instance of Given again.
:- dynamic proved/3, withhold/2.

%!  doubt(+Goal, +Traits, +Rest) is nondet.
%   Goal is a watched call, less its last two arguments. Rest is the same call
%   under generated control.
doubt(Goal, Traits, Rest) :-
    (   '$term_size'(Goal, 256, Size)
    ->  (   term_attvars(Goal, [First|Others])
        ->  Copy = none,
            (   any_waits([First|Others])
            ->  Looped = true
            ;   true
            )
        ;   copy_term(Goal, Copy)
        )
    ;   Size = none,
        Copy = none
    ),
    (   Looped == true
    ->  run(Rest)
    ;   new_watch(call(Goal, Copy, Traits), Size, Watch),
        catch(as_written(Goal, Watch), Ball, give_way(Ball, Watch, Rest))
    ).

% Nothing is owed to a query in which an earlier call has looped.
any_waits([Variable|Variables]) :-
    (   get_attr(Variable, clpc_runtime, _)
    ->  true
    ;   any_waits(Variables)
    ).

%!  suspect(+Goal, +Traits, +Rest) is nondet.
%   As doubt/3, but it first searches a while without giving answers. That is
%   for a call which loops unless an error ends it, and for one whose answers
%   may have constraints, and so could not be known again.
suspect(Goal, Traits, Rest) :-
    (   '$term_size'(Goal, 4096, Size),
        term_attvars(Goal, Constrained),
        all_silent(Constrained),
        copy_term(Goal, Copy),
        new_watch(call(Goal, Copy, Traits), Size, Watch),
        catch(( once(outlasts(Goal, Watch)), fail ), Ball, suspicious(Ball))
    ->  run(Rest)
    ;   doubt(Goal, Traits, Rest)
    ).

% An error must come after the answers that precede it.
suspicious(Ball) :-
    (   abandoned(Ball)
    ->  true
    ;   Ball \= error(_, _),
        throw(Ball)
    ).

outlasts(Goal, Watch) :-
    watched(Goal, 8, level(8, Watch)),
    spent(Watch, Spent),
    Spent > 300_000.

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

new_watch(Call, Size, watch(8, Start, 0, 0, 0, Size, Call)) :-
    statistics(inferences, Start).

watched(Goal, Fuel, Level) :-
    home(Module),
    call(Module:Goal, Fuel, Level).

spent(Watch, Spent) :-
    statistics(inferences, Now),
    arg(2, Watch, Start),
    Spent is Now-Start.

as_written(Goal, Watch) :-
    call_cleanup(watched(Goal, 8, level(8, Watch)), Answer = last),
    (   Answer == last
    ->  true
    ;   statistics(inferences, Left),
        (   true
        ;   come_back(Watch, Left),
            fail
        )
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
        ;   Limit is 2048+16*(Spent-Tested),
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
    ;   Line is Depth+1+Depth//16,
        nb_setarg(1, Watch, Line),
        refuel(Goal, Depth, Line, Watch)
    ).

known(watch(_, _, _, _, _, Size, call(_, _, traits(_, _, Data))), Known) :-
    Size \== none,
    Known is Size+Data+16.

% docs/control.md states these figures.
over_budget(Goal, Depth, Spent, Watch) :-
    known(Watch, Known),
    arg(7, Watch, call(_, _, traits(_, Steering, _))),
    (   Spent > 10_000_000+Known*(100+Known)
    ->  true
    ;   Depth > Known,
        (   Steering == numbers
        ->  Spent > 200_000+100*Known,
            arg(_, Goal, Argument),
            attvar(Argument)
        ;   Spent > 200_000+100*Known
        ->  true
        ;   % One inference can double the length of a number.
            arg(_, Goal, Argument),
            rational(Argument),
            \+ '$term_size'(Argument, 100_000, _)
        )
    ).

%!  review(+Goal, +Watch, +Limit) is det.
%   Looks for a loop, from the whole call and from Goal, its deepest part.
review(Goal, Watch, Limit) :-
    Watch = watch(_, _, _, _, _, Size, call(Whole, Copy, traits(Match, _, _))),
    spent(Watch, Spent),
    % This outgrows any term that the search itself may be building.
    Affordable is Limit+Spent*Spent//4096,
    (   Size == none,
        '$term_size'(Whole, Affordable, Measured)
    ->  nb_setarg(6, Watch, Measured)
    ;   true
    ),
    Effort is 1024+Spent//2,
    (   (   Start = Copy
        ;   Start = Goal
        ),
        Start \== none,
        probe(Start, Match, Effort, loops)
    ->  abandon
    ;   spent(Watch, Total),
        Due is 2*Total,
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

%!  grammar_list(@Term) is det.
%   Raises what phrase/3 would for Term.
grammar_list(Term) :-
    (   (   var(Term)
        ;   Term == []
        ;   Term = [_|_]
        )
    ->  true
    ;   phrase([], Term, _)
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
