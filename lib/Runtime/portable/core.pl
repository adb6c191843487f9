/*  What the common runtime takes from SWI-Prolog, in the ISO core.

    A predicate that is defined in this folder takes the place of the common one.
    All but the system's own file use only the core. The compiler gives each a
    name of the compiled file's own, so there is no module.

    No term is changed in place here. What must outlive backtracking is a note in
    the database, which its owner removes. Inferences are not counted either: a
    clock goes forward at each step of a watch or a search.

    No cut follows `->`, as Trealla Prolog can lose one there.
*/

%!  noted(?Owner, ?Name, ?Value) is nondet.
%!  entry(?Hash, ?Owner, ?Key, ?Value) is nondet.
%!  time_now(?Ticks) is semidet.
%   Unlike the tables, these are filled in at run time.
:- volatile noted/3, entry/4, time_now/1.

run(Goal) :-
    call(Goal).

% Notes.

note(Owner, Name, Value) :-
    ignore(retract(noted(Owner, Name, _))),
    assertz(noted(Owner, Name, Value)).

recall(Owner, Name, Default, Value) :-
    (   noted(Owner, Name, Noted)
    ->  Value = Noted
    ;   Value = Default
    ).

count_up(Owner, Name, Count) :-
    recall(Owner, Name, 0, Before),
    Count is Before+1,
    note(Owner, Name, Count).

%!  enter_under(+Owner, +Key, +Value) is det.
%!  entered(+Owner, +Key, -Value) is nondet.
%!  withdraw(+Owner, +Key) is semidet.
%   A key has no constraints, and stands for its variants.
enter_under(Owner, Key, Value) :-
    hash(Key, Hash),
    add_entry(Hash, Owner, Key, Value).

add_entry(Hash, Owner, Key, Value) :-
    assertz(entry(Hash, Owner, Key, Value)).

entered(Owner, Key, Value) :-
    hash(Key, Hash),
    entry(Hash, Owner, Known, Value),
    Known =@= Key.

withdraw(Owner, Key) :-
    entered(Owner, Key, Serial),
    !,
    hash(Key, Hash),
    once(retract(entry(Hash, Owner, owed(_), Serial))).

hash(Term, Hash) :-
    hash(Term, 8, 0, Hash).

hash(Term, Depth, Before, Hash) :-
    (   integer(Term)
    ->  Hash is (31*Before+Term mod 65521) mod 65521
    ;   atom(Term)
    ->  atom_codes(Term, Codes),
        hash_each(Codes, 0, Before, Hash)
    ;   compound(Term),
        succ(Less, Depth)
    ->  Term =.. [_|Arguments],
        hash_each(Arguments, Less, Before, Hash)
    ;   Hash = Before
    ).

hash_each([], _, Hash, Hash).
hash_each([Term|Terms], Depth, Before, Hash) :-
    hash(Term, Depth, Before, Next),
    hash_each(Terms, Depth, Next, Hash).

%!  owning(-Owner, :Goal) is nondet.
%   Goal may make notes under Owner.
owning(Owner, Goal) :-
    advance(1, Owner),
    finally(Goal, release(Owner)).

release(Owner) :-
    retractall(noted(Owner, _, _)),
    (   entry(_, _, _, _)
    ->  retractall(entry(_, Owner, _, _))
    ;   true
    ).

in_order :-
    noted(0, in_order, true).

% An error can leave this true, and later calls then keep their order too.
restore_order(New) :-
    recall(0, in_order, false, Old),
    (   note(0, in_order, New)
    ;   note(0, in_order, Old),
        fail
    ).

% The clock.

clock(Now) :-
    (   time_now(Ticks)
    ->  Now = Ticks
    ;   Now = 0
    ).

set_clock(Now) :-
    ignore(retract(time_now(_))),
    asserta(time_now(Now)).

advance(Ticks, Now) :-
    clock(Before),
    Now is Before+Ticks,
    set_clock(Now).

tick(Ticks, Now) :-
    advance(Ticks, Now),
    (   noted(0, deadline, Deadline),
        Now > Deadline
    ->  throw('clpc: spent')
    ;   true
    ).

statistics(inferences, Now) :-
    tick(100, Now).

attempt(Template, Search, Budget, Outcome) :-
    recall(0, deadline, 0x3fffffffffffff, Outer),
    clock(Now),
    Deadline is min(Outer, Now+Budget),
    note(0, deadline, Deadline),
    catch(findall(Template, ( Search, may_copy(Template) ), Answers), Ball, true),
    note(0, deadline, Outer),
    (   var(Ball)
    ->  Outcome = answers(Answers)
    ;   Ball == 'clpc: spent'
    ->  Outcome = spent
    ;   is_failure(Ball),
        Outcome = hopeless
    ).

% Not every system's findall/3 keeps constraints.
may_copy(Term) :-
    (   term_attvars(Term, [])
    ->  true
    ;   throw('clpc: hopeless')
    ).

is_silent(Term) :-
    term_attvars(Term, []).

key(Term, Key) :-
    (   \+ acyclic_term(Term)
    ->  advance(1, Serial),
        Key = cyclic(Serial)
    ;   bare_copy(Term, Copy, Constraints),
        Key = Copy-Constraints
    ).

% Terms.

succ(Less, More) :-
    (   var(More)
    ->  More is Less+1
    ;   More > 0,
        Less is More-1
    ).

plus(A, B, Sum) :-
    Sum is A+B.

ignore(Goal) :-
    (   call(Goal)
    ->  true
    ;   true
    ).

forall(Condition, Action) :-
    \+ ( call(Condition), \+ call(Action) ).

memberchk(Element, List) :-
    element(Element, List),
    !.

length(List, Length) :-
    '$skip_list'(Length, List, []).

is_list(Term) :-
    '$skip_list'(_, Term, Rest),
    Rest == [].

list_within(Term, Limit) :-
    nonvar(Term),
    (   Term = [_|Tail]
    ->  Limit > 0,
        Less is Limit-1,
        list_within(Tail, Less)
    ;   Term == []
    ).

'$skip_list'(Length, List, Rest) :-
    skip_cells(List, 0, Length, Rest).

% A list that is long and has a cycle is taken to end there.
skip_cells(List, Count, Length, Rest) :-
    (   nonvar(List),
        List = [_|Tail],
        \+ ( Count =:= 65536, \+ acyclic_term(List) )
    ->  More is Count+1,
        skip_cells(Tail, More, Length, Rest)
    ;   Length-Rest = Count-List
    ).

'$term_size'(Term, Limit, Size) :-
    (   nonvar(Limit)
    ->  cells_left(Term, Limit, Left),
        Size is Limit-Left
    ;   '$term_size'(Term, 100_000, Measured)
    ->  Size = Measured
    ;   Size = 100_000
    ).

cells_left(Term, Before, After) :-
    (   compound(Term)
    ->  functor(Term, _, Arity),
        Left is Before-Arity-1,
        Left >= 0,
        cells_from(1, Arity, Term, Left, After)
    ;   integer(Term),
        abs(Term) > 0x3fffffffffffff
    ->  number_codes(Term, Digits),
        length(Digits, Count),
        After is Before-Count//16,
        After >= 0
    ;   After = Before
    ).

cells_from(Index, Arity, Term, Before, After) :-
    arg(Index, Term, Argument),
    (   Index =:= Arity
    ->  cells_left(Argument, Before, After)
    ;   cells_left(Argument, Before, Left),
        Next is Index+1,
        cells_from(Next, Arity, Term, Left, After)
    ).

argument(Term, Argument) :-
    compound(Term),
    Term =.. [_|Arguments],
    element(Argument, Arguments).

compound_name_arguments(Term, Name, Arguments) :-
    Term =.. [Name|Arguments].

compound_name_arity(Term, Name, Arity) :-
    functor(Term, Name, Arity).

greatest([First|Others], Greatest) :-
    (   greatest(Others, Later),
        Later @> First
    ->  Greatest = Later
    ;   Greatest = First
    ).

A =@= B :-
    \+ \+ ( copy_term_nat(A, Left),
            copy_term_nat(B, Right),
            subsumes_term(Left, Right),
            subsumes_term(Right, Left)
          ).

attvar(Term) :-
    var(Term),
    term_attvars(Term, [_|_]).

% Subproblems are solved again, and not remembered.
trie_new(none).

remembered(Goal, Memory) :-
    call(Goal, Memory).
