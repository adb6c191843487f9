/*  Tests at the entry of a compiled predicate.

    All support code goes into one module whose only base is `system`, so it
    may use no library. A predicate declared dynamic here is a table that the
    compiler fills in.
*/

%!  home(-Module) is det.
%   The module of the user's clauses.
:- dynamic home/1.

run(Goal) :-
    home(Module),
    Module:Goal.

element(Element, [First|Rest]) :-
    (   Element = First
    ;   element(Element, Rest)
    ).

argument(Term, Argument) :-
    compound(Term),
    arg(_, Term, Argument).

%!  greatest(+Terms, -Greatest) is semidet.
%   In the standard order.
greatest(Terms, Greatest) :-
    sort(0, @>=, Terms, [Greatest|_]).

%!  abandon is det.
%   Ends a search that loops. With a compound for a ball, SWI-Prolog would keep
%   the search's constraints, and call_residue_vars/2 would find them.
abandon :-
    throw('clpc: abandoned').

%!  attempt(+Template, :Search, +Budget, -Outcome) is det.
%   Outcome is answers(List), `spent` if Budget inferences are too few, or
%   `hopeless` after an error. A limit that strikes as findall/3 starts or ends
%   hands its answers to the findall/3 around it, so this has an engine of its own.
attempt(Template, Search, Budget, Outcome) :-
    setup_call_cleanup(engine_create(Found, attempt_here(Template, Search, Budget, Found), Engine),
                       engine_next(Engine, Result),
                       engine_destroy(Engine)),
    Outcome = Result.

attempt_here(Template, Search, Budget, Outcome) :-
    catch(call_with_inference_limit(findall(Template, Search, Answers), Budget, Result),
          Ball,
          is_failure(Ball)),
    (   nonvar(Ball)
    ->  Outcome = hopeless
    ;   Result == inference_limit_exceeded
    ->  Outcome = spent
    ;   Outcome = answers(Answers)
    ).

is_failure(Ball) :-
    (   (   Ball == 'clpc: hopeless'
        ;   Ball = error(_, _)
        )
    ->  true
    ;   throw(Ball)
    ).

%!  within(+Logic, +Template, :Goal, +Budget) is semidet.
%   Binds Template as the first answer of Goal does, if that comes in time. Logic
%   is `plain` if Goal calls no findall/3.
within(plain, _, Goal, Budget) :-
    !,
    catch(call_with_inference_limit(Goal, Budget, Result), error(_, _), fail),
    !,
    Result \== inference_limit_exceeded.
within(_, Template, Goal, Budget) :-
    attempt(Template, once(Goal), Budget, answers([Template])).

%!  key(@Term, -Key) is det.
%   Key can go into a trie, and stands for Term with its constraints. No two
%   cyclic terms get the same.
key(Term, Key) :-
    (   \+ acyclic_term(Term)
    ->  statistics(inferences, Serial),
        Key = cyclic(Serial)
    ;   term_attvars(Term, [])
    ->  Key = Term-[]
    ;   copy_term(Term, Copy, Constraints),
        Key = Copy-Constraints
    ).

%!  finite(@Term) is semidet.
%   Term is ground. Unlike ground/1, this is false of a cyclic term.
finite(Term) :-
    ground(Term),
    acyclic_term(Term).

%!  rigid(@Term) is semidet.
%   Every instance of Term has the same size under the spine norm.
rigid(Term) :-
    is_list(Term),
    !.
rigid(Term) :-
    acyclic_term(Term),
    (   ground(Term)
    ->  true
    ;   closed([1-Term])
    ).

closed([]).
closed([_-Term|Terms]) :-
    nonvar(Term),
    (   counts(Term, spine, Parts)
    ->  closed(Parts)
    ;   true
    ),
    closed(Terms).

%!  list_within(@Term, +Limit) is semidet.
%!  rigid_within(@Term, +Limit) is semidet.
%!  finite_within(@Term, +Limit) is semidet.
%   As is_list/1, rigid/1 and finite/1, but false of a term larger than Limit,
%   at which they stop looking.
list_within(Term, Limit) :-
    '$seek_list'(Limit, Term, _, Rest),
    Rest == [].

rigid_within(Term, Limit) :-
    '$term_size'(Term, Limit, _),
    rigid(Term).

finite_within(Term, Limit) :-
    '$term_size'(Term, Limit, _),
    finite(Term).

%!  is_open(@Term) is semidet.
%   Term is small, and has a variable.
is_open(Term) :-
    '$term_size'(Term, 256, _),
    \+ ground(Term).

%!  may_be_list(@Term) is semidet.
%   phrase/3 would accept Term.
may_be_list(Term) :-
    (   var(Term)
    ;   Term == []
    ;   Term = [_|_]
    ).

%!  unbound(@Variables) is det.
%   Only mentions them.
unbound(_).

%!  apart(@Variables, @Terms) is semidet.
%   None of Variables occurs in Terms.
apart([], _).
apart([Variable|Variables], Terms) :-
    \+ \+ unify_with_occurs_check(Variable, Terms),
    apart(Variables, Terms).

%!  in_order is semidet.
%   An unknown goal is running where the order of its answers can be seen.
in_order :-
    nb_current(clpc_runtime, true).

%!  keep_order(-Before) is det.
%!  restore_order(+Before) is det.
%   Between these two, in_order/0 holds.
keep_order(Before) :-
    (   in_order
    ->  Before = true
    ;   Before = false
    ),
    restore_order(true).

restore_order(Before) :-
    b_setval(clpc_runtime, Before).
