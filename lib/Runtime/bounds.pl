/*  Size constraints.

    Every item will have to succeed, so the relations of all of them hold
    together. They are posted afresh whenever a bound is needed and undone at
    once, which is why an answer never carries them.

    A linear form is Constant-Terms, and each term is Cell-Coefficient. A cell
    is cell(Identity, Kind, Low, High), where a missing bound is `none`. Bounds
    are narrowed for a limited number of rounds. That can miss a bound, and
    then a call waits, but it never gives a wrong one.
*/

%!  views(+Goal, -Views) is det.
%   Each view is view(Applies, Dimensions, Cases). Dimensions are
%   Variable=size(Norm,Term) or Variable=value(Term). Every answer falls under
%   one case(Constraints, Levels), and each level lists measures as Sum/Step.
%!  solver_bounds(+Variable, -Low, -High) is semidet.
:- dynamic views/2, solver_bounds/3.

%!  depths(+Items, -Depths) is semidet.
%   For each item, a bound for each level. Fails if the items have no finite
%   answer.
depths(Items, Depths) :-
    findall(Found, (post(Items, Cases), item_depths(Cases, Found)), [Depths]).

%!  post(+Items, -Cases) is semidet.
%   Cases has, for each item, the cases of each of its views that applies.
post(Items, Cases) :-
    acyclic_term(Items),
    item_cases(Items, Cases, Constraints, []),
    share_cells(Cases-Constraints),
    enforce(Constraints).

item_cases([], [], Constraints, Constraints).
item_cases([Item|Items], [Own|Cases], Constraints, Tail) :-
    (   Item = call(Goal, _)
    ->  views(Goal, Views)
    ;   arg(3, Item, Views)
    ),
    view_cases(Views, Own, Constraints, Rest),
    item_cases(Items, Cases, Rest, Tail).

view_cases([], [], Constraints, Constraints).
view_cases([view(Applies, Dimensions, Cases)|Views], All, Constraints, Tail) :-
    (   call(Applies)
    ->  dimensions(Dimensions),
        All = [Cases|Others],
        (   Cases = [case(Certain, _)]
        ->  concatenate(Certain, Rest, Constraints)
        ;   Constraints = Rest
        )
    ;   All = Others,
        Constraints = Rest
    ),
    view_cases(Views, Others, Rest, Tail).

concatenate([], Tail, Tail).
concatenate([First|List], Tail, [First|Rest]) :-
    concatenate(List, Tail, Rest).

dimensions([]).
dimensions([form(Constant, Terms)=Quantity|Dimensions]) :-
    quantity(Quantity, Constant, Terms),
    dimensions(Dimensions).

quantity(size(Norm, Term), Constant, Terms) :-
    size(Term, Norm, 1, 0, Constant, Open, []),
    cells(Open, Norm, Terms).
quantity(value(Term), Constant, Terms) :-
    (   rational(Term)
    ->  Constant = Term,
        Terms = []
    ;   Constant = 0,
        (   var(Term)
        ->  cells([Term-1], value, Terms)
        ;   Terms = [cell(_, value, none, none)-1]
        )
    ).

cells([], _, []).
cells([Variable-K|Open], Kind, [Cell-K|Terms]) :-
    (   get_attr(Variable, clpc_cells, Known)
    ->  true
    ;   Known = []
    ),
    (   element(Cell, Known),
        arg(2, Cell, Kind)
    ->  true
    ;   new_cell(Kind, Variable, Cell),
        put_attr(Variable, clpc_cells, [Cell|Known])
    ),
    cells(Open, Kind, Terms).

% Attributes have given each variable one cell already.
share_cells(_).

new_cell(value, Variable, cell(_, value, Low, High)) :-
    solver_bounds(Variable, Low, High),
    !.
new_cell(value, _, cell(_, value, none, none)) :-
    !.
new_cell(Norm, _, cell(_, Norm, 0, none)).

%!  linear(+Expression, -Form) is det.
linear(Expression, Constant-Terms) :-
    linear(Expression, 1, 0, Constant, Unsorted, []),
    keysort(Unsorted, Sorted),
    combine(Sorted, Terms).

linear(Number, K, C0, C, Terms, Terms) :-
    number(Number),
    !,
    C is C0+K*Number.
linear(form(Constant, Own), K, C0, C, Terms, Tail) :-
    C is C0+K*Constant,
    scale(Own, K, Terms, Tail).
linear(A+B, K, C0, C, Terms, Tail) :-
    linear(A, K, C0, C1, Terms, Rest),
    linear(B, K, C1, C, Rest, Tail).
linear(A-B, K, C0, C, Terms, Tail) :-
    linear(A+ -1*B, K, C0, C, Terms, Tail).
linear(-A, K, C0, C, Terms, Tail) :-
    linear(-1*A, K, C0, C, Terms, Tail).
linear(Number*A, K, C0, C, Terms, Tail) :-
    Product is K*Number,
    linear(A, Product, C0, C, Terms, Tail).

scale([], _, Terms, Terms).
scale([Cell-A|Own], K, [Cell-B|Terms], Tail) :-
    B is A*K,
    scale(Own, K, Terms, Tail).

combine([], []).
combine([Cell-A|Sorted], Terms) :-
    (   Sorted = [Same-B|Rest],
        Same == Cell
    ->  Sum is A+B,
        combine([Cell-Sum|Rest], Terms)
    ;   A =:= 0
    ->  combine(Sorted, Terms)
    ;   Terms = [Cell-A|Others],
        combine(Sorted, Others)
    ).

%!  enforce(+Constraints) is semidet.
enforce(Constraints) :-
    rows(Constraints, [], Rows),
    length(Rows, Count),
    Rounds is min(Count, 12),
    narrow(Rounds, Rows).

% A row is a form that is at least 0. An equation also yields what is left of it
% once the first cells of earlier equations are eliminated, which exposes
% contradictions that bounds alone would chase for ever.
rows([], _, []).
rows([A>=B|Constraints], Pivots, [Row|Rows]) :-
    linear(A-B, Row),
    rows(Constraints, Pivots, Rows).
rows([A=B|Constraints], Pivots, Rows) :-
    linear(A-B, Form),
    both_signs(Form, Rows, Rows1),
    eliminate(Pivots, Form, Reduced),
    (   Reduced == Form
    ->  Rows2 = Rows1
    ;   both_signs(Reduced, Rows1, Rows2)
    ),
    rows(Constraints, [Reduced|Pivots], Rows2).

both_signs(Constant-Terms, [Constant-Terms, Opposite-Negated|Rows], Rows) :-
    Opposite is -Constant,
    scale(Terms, -1, Negated, []).

eliminate([], Form, Form).
eliminate([C-Pivot|Earlier], Form0, Form) :-
    eliminate(Earlier, Form0, D-Terms),
    (   Pivot = [Cell-A|_],
        element(Same-B, Terms),
        Same == Cell,
        ratio(B, A, K)
    ->  linear(form(D, Terms)-K*form(C, Pivot), Form)
    ;   Form = D-Terms
    ).

ratio(A, B, Ratio) :-
    Ratio is A rdiv B.

whole_part(A, B, Whole) :-
    Whole is floor(A rdiv B).

narrow(Rounds, Rows) :-
    narrow_rows(Rows, Changed),
    (   Changed == true,
        succ(Fewer, Rounds)
    ->  narrow(Fewer, Rows)
    ;   true
    ).

narrow_rows([], _).
narrow_rows([Constant-Terms|Rows], Changed) :-
    highest(Terms, Constant, Most, Unbounded),
    (   Unbounded == []
    ->  Most >= 0,
        narrow_terms(Terms, Most, Changed)
    ;   Unbounded = [Cell-K]
    ->  restrict(Cell, K, Most, Changed)
    ;   true
    ),
    narrow_rows(Rows, Changed).

% The terms other than those in Unbounded add at most Most-Most0.
highest([], Most, Most, []).
highest([Cell-K|Terms], Most0, Most, Unbounded) :-
    extreme(Cell, K, Bound),
    (   Bound == none
    ->  Unbounded = [Cell-K|Others],
        highest(Terms, Most0, Most, Others)
    ;   Most1 is Most0+K*Bound,
        highest(Terms, Most1, Most, Unbounded)
    ).

extreme(cell(_, _, Low, High), K, Bound) :-
    (   K > 0
    ->  Bound = High
    ;   Bound = Low
    ).

narrow_terms([], _, _).
narrow_terms([Cell-K|Terms], Most, Changed) :-
    extreme(Cell, K, Bound),
    Rest is Most-K*Bound,
    restrict(Cell, K, Rest, Changed),
    narrow_terms(Terms, Most, Changed).

% K*Cell + Rest >= 0. A size is an integer.
restrict(Cell, K, Rest, Changed) :-
    Cell = cell(_, Kind, Low, High),
    Sign is sign(K),
    (   Kind == value
    ->  Bound is -Rest rdiv K
    ;   Bound is Sign*ceiling(-Rest rdiv abs(K))
    ),
    (   Sign > 0
    ->  Place = 3,
        Old = Low
    ;   Place = 4,
        Old = High
    ),
    (   Old \== none,
        Sign*Bound =< Sign*Old
    ->  true
    ;   setarg(Place, Cell, Bound),
        Changed = true,
        \+ crossed(Cell)
    ).

crossed(cell(_, _, Low, High)) :-
    Low \== none,
    High \== none,
    Low > High.

item_depths([], []).
item_depths([Views|Items], [Depth|Depths]) :-
    view_depths(Views, [], Depth),
    item_depths(Items, Depths).

view_depths([], Depth, Depth).
view_depths([Cases|Views], Depth0, Depth) :-
    (   Cases = [case(_, Levels)]
    ->  level_depths(Levels, Own)
    ;   findall(One,
                ( element(case(Constraints, Levels), Cases),
                  enforce(Constraints),
                  level_depths(Levels, [One])
                ),
                Possible),
        % In the standard order `none` follows every number.
        greatest(Possible, Deepest),
        Own = [Deepest]
    ),
    tighter(Depth0, Own, Depth1),
    view_depths(Views, Depth1, Depth).

level_depths([], []).
level_depths([Measures|Levels], [Depth|Depths]) :-
    measure_depth(Measures, none, Depth),
    level_depths(Levels, Depths).

measure_depth([], Depth, Depth).
measure_depth([Sum/Step|Measures], Depth0, Depth) :-
    linear(Sum, Constant-Terms),
    (   highest(Terms, Constant, Most, [])
    ->  whole_part(Most, Step, Whole),
        Own is max(0, Whole),
        tighter([Depth0], [Own], [Depth1])
    ;   Depth1 = Depth0
    ),
    measure_depth(Measures, Depth1, Depth).

%!  tighter(+Levels1, +Levels2, -Levels) is det.
%   The lesser bound on each level. An empty list bounds nothing.
tighter([A|As], [B|Bs], [Least|Levels]) :-
    !,
    (   A @< B
    ->  Least = A
    ;   Least = B
    ),
    tighter(As, Bs, Levels).
tighter(As, Bs, Levels) :-
    concatenate(As, Bs, Levels).
