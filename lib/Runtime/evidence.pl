/*  Evidence that a watched call does not end.

    A probe runs a copy of the call with no fuel, so it sees every recursive
    call. Each is compared with one ancestor, the mark, which moves down at
    depths that double (Skordev). A call loops if it comes to a variant of
    itself. In plain logic it also loops if it comes to a more general call,
    and arguments that the cycle never looks into need not be compared (Payet
    and Mesnard).
*/

%!  probe(+Goal, +Match, +Effort, ?Result) is semidet.
%   Result is ends, loops or unknown. Match is `general` for plain logic, and
%   else `variant`. Effort is roughly in inferences.
probe(Goal, Match, Effort, Result) :-
    (   '$term_size'(Goal, Effort, Size),
        term_attvars(Goal, [])
    ->  Steps is Effort//(32+Size//4),
        % A step can be far dearer, as when it wakes a solver.
        statistics(inferences, Now),
        Deadline is Now+4*Effort,
        Level = probe(steps(Steps, Deadline), Match, 1, 1, Mark, untried),
        copy_term(Goal, Mark),
        explore(Goal, Level, Found)
    ;   Found = unknown
    ),
    Result = Found.

explore(Goal, Level, Result) :-
    copy_term(Goal, Copy),
    catch(( \+ ( watched(Copy, 0, Level), count_choice(Level), fail ),
            Result = ends
          ),
          Ball,
          verdict(Ball, Result)).

verdict(Ball, Result) :-
    (   Ball == 'clpc: abandoned'
    ->  Result = loops
    ;   memberchk(Ball, ['clpc: no steps left', error(_, _)])
    ->  Result = unknown
    ;   throw(Ball)
    ).

count_choice(Level) :-
    (   compound(Level),
        arg(1, Level, Steps),
        Steps = steps(Left, Deadline)
    ->  (   succ(Less, Left),
            statistics(inferences, Now),
            Now < Deadline
        ->  nb_setarg(1, Steps, Less)
        ;   throw('clpc: no steps left')
        )
    ;   true
    ).

probe_step(Level, Goal) :-
    count_choice(Level),
    (   term_attvars(Goal, [])
    ->  compare_step(Level, Goal, Inner)
    ;   Inner = Level
    ),
    watched(Goal, 0, Inner).

compare_step(probe(Steps, Match, Left, Span, Mark, Growth0), Goal, Inner) :-
    (   covers(Match, Goal, Mark)
    ->  abandon
    ;   Match-Growth0 == general-untried,
        same_functor(Goal, Mark)
    ->  (   ( Depth = 1 ; Depth = 4 ),
            only_grows(Goal, Mark, Depth, Span, Steps)
        ->  abandon
        ;   Growth = tried
        )
    ;   Growth = Growth0
    ),
    (   Left =:= 1
    ->  copy_term(Goal, Next),
        Wider is 2*Span,
        Inner = probe(Steps, Match, Wider, Wider, Next, untried)
    ;   succ(Less, Left),
        Inner = probe(Steps, Match, Less, Span, Mark, Growth)
    ).
compare_step(return(Steps, Shape, Kept, Old), Goal, return(Steps, Shape, Kept, Old)) :-
    (   \+ \+ ( Goal = Shape, subsumes_term(Kept, Old) )
    ->  abandon
    ;   true
    ).

covers(variant, Goal, Mark) :-
    Goal =@= Mark.
covers(general, Goal, Mark) :-
    subsumes_term(Goal, Mark).

same_functor(A, B) :-
    compound(A),
    compound(B),
    compound_name_arity(A, Name, Arity),
    compound_name_arity(B, Name, Arity).

% Each part that has changed, down to Depth, becomes a constant that no clause
% knows. If the call still comes back, it would with any term in that place.
only_grows(New, Old, Depth, Span, steps(_, Deadline)) :-
    mask(Depth, New, Old, Masked, Shape, 1-[], _-Pairs),
    Masked \== Old,
    sides(Pairs, Kept, Before),
    Steps is 4+2*Span,
    explore(Masked, return(steps(Steps, Deadline), Shape, Kept, Before), Result),
    Result == loops.

% Shape has a variable for each part. Pairs says what the kept ones were.
mask(Depth, New, Old, Masked, Shape, Index-Pairs, State) :-
    (   subsumes_term(New, Old)
    ->  Masked = Old,
        State = Index-[Shape-Old|Pairs]
    ;   succ(Less, Depth),
        same_functor(New, Old)
    ->  compound_name_arguments(New, Name, News),
        compound_name_arguments(Old, Name, Olds),
        mask_each(News, Olds, Less, Parts, Places, Index-Pairs, State),
        compound_name_arguments(Masked, Name, Parts),
        compound_name_arguments(Shape, Name, Places)
    ;   Masked = clpc_runtime(Index),
        succ(Index, Next),
        State = Next-Pairs
    ).

mask_each([], [], _, [], [], State, State).
mask_each([New|News], [Old|Olds], Depth, [Part|Parts], [Place|Places], State0, State) :-
    mask(Depth, New, Old, Part, Place, State0, State1),
    mask_each(News, Olds, Depth, Parts, Places, State1, State).

sides([], [], []).
sides([Left-Right|Pairs], [Left|Lefts], [Right|Rights]) :-
    sides(Pairs, Lefts, Rights).
