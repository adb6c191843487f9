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
        Level = probe(steps(Steps), Match, 1, 1, Mark, untried),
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
        Steps = steps(Left)
    ->  (   succ(Less, Left)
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
        Goal =.. [Name|New],
        Mark =.. [Name|Old]
    ->  (   only_grows(Name, New, Old, Span)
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

% Each argument that has grown becomes a constant that no clause knows. If the
% call still comes back, it would with any term in that place.
only_grows(Name, New, Old, Span) :-
    mask(New, Old, 1, Masked, Places, Kept, Before),
    Masked \== Old,
    Goal =.. [Name|Masked],
    Shape =.. [Name|Places],
    Steps is 4+2*Span,
    explore(Goal, return(steps(Steps), Shape, Kept, Before), Result),
    Result == loops.

mask([], [], _, [], [], [], []).
mask([New|News], [Old|Olds], Index, [Masked|Rest], [Place|Places], Kept, Before) :-
    (   subsumes_term(New, Old)
    ->  Masked = Old,
        Kept = [Place|Kept1],
        Before = [Old|Before1]
    ;   Masked = clpc_runtime(Index),
        Kept = Kept1,
        Before = Before1
    ),
    succ(Index, Next),
    mask(News, Olds, Next, Rest, Places, Kept1, Before1).
