/*  Whether the sizes and numbers of some items can all be as they must.

    The forms and cells are those of bounds.pl. A product is bounded from below
    by McCormick's inequality, which is linear once its factors have bounds.
*/

%!  relates(+Goal, -Dimensions, -Constraints) is nondet.
%   Every answer of Goal satisfies Constraints, as in views/2.
%!  tighten(+Variable, +Low, +High) is semidet.
%   Passes bounds on to a solver that knows Variable.
:- dynamic relates/3, tighten/3.

feasible(Items, limits(_, Numbers, _)) :-
    (   acyclic_term(Items)
    ->  term_attvars(Items, Constrained),
        findall(Bounds, ( hold_together(Items, Numbers), bounds_of(Constrained, Bounds) ),
                [Found]),
        tighten_all(Constrained, Found)
    ;   hopeless
    ).

hold_together(Items, Numbers) :-
    demands(Items, Numbers, Demands, []),
    share_cells(Demands),
    sort_out(Demands, Constraints, Products),
    rows(Constraints, [], Rows),
    narrow_both_ways(Rows),
    multiply_often(Products, Rows, 0).

% A product can give the factor of another its first bound.
multiply_often(Products, Rows, Before) :-
    multiply(Products, Extra),
    length(Extra, Count),
    (   Count > Before
    ->  concatenate(Extra, Rows, All),
        narrow_both_ways(All),
        multiply_often(Products, Rows, Count)
    ;   true
    ).

narrow_both_ways(Rows) :-
    backwards(Rows, Rows, Both),
    narrow(3, Both).

backwards([], List, List).
backwards([First|Rest], Tail, List) :-
    backwards(Rest, [First|Tail], List).

demands([], _, Demands, Demands).
demands([Item|Items], Numbers, Demands, Tail) :-
    (   demand(Item, Numbers, Demands, Rest)
    ->  true
    ;   Rest = Demands
    ),
    demands(Items, Numbers, Rest, Tail).

demand(call(Goal, _), Numbers, Demands, Tail) :-
    relates(Goal, Dimensions, Constraints),
    \+ (   element(_=value(Value), Dimensions),
           ( Numbers == rounded ; nonvar(Value), \+ rational(Value) )
       ),
    dimensions(Dimensions),
    concatenate(Constraints, Tail, Demands).
demand(facts(Goal), Numbers, Demands, Tail) :-
    demand(call(Goal, _), Numbers, Demands, Tail).
demand(arithmetic(Result is Left*Right), exact, [product(Product, A, B)|Demands], Tail) :-
    var(Left),
    var(Right),
    form_of(Result, Product, Demands, Tail),
    dimensions([A=value(Left), B=value(Right)]).
demand(arithmetic(Goal), exact, [Constraint|Demands], Tail) :-
    comparison(Goal, Left, Right, Constraint, A, B),
    form_of(Left, A, Demands, Rest),
    form_of(Right, B, Rest, Tail).
demand(sized(Dimensions, Constraint), _, [Constraint|Tail], Tail) :-
    dimensions(Dimensions).
demand(relation(length(List, N), _), _, [Size = Value|Tail], Tail) :-
    dimensions([Size=size(spine, List), Value=value(N)]).
demand(relation(between(Low, High, N), _), _, Demands, Tail) :-
    demands([arithmetic(N >= Low), arithmetic(N =< High)], exact, Demands, Tail).
demand(relation(succ(A, B), _), _, Demands, Tail) :-
    demands([arithmetic(A >= 0), arithmetic(B is A+1)], exact, Demands, Tail).
demand(relation(plus(A, B, C), _), Numbers, Demands, Tail) :-
    demand(arithmetic(C is A+B), Numbers, Demands, Tail).

comparison(Left is Right, Left, Right, A = B, A, B).
comparison(Left =:= Right, Left, Right, A = B, A, B).
comparison(Left >= Right, Left, Right, A >= B, A, B).
comparison(Left > Right, Left, Right, A >= B, A, B).
comparison(Left =< Right, Left, Right, B >= A, A, B).
comparison(Left < Right, Left, Right, B >= A, A, B).

% Fails where a float or a function that is not known here may play a part.
form_of(Term, Form, Tail, Tail) :-
    ( var(Term) ; rational(Term) ),
    !,
    dimensions([Form=value(Term)]).
form_of(Left+Right, A+B, Demands, Tail) :-
    form_of(Left, A, Demands, Rest),
    form_of(Right, B, Rest, Tail).
form_of(Left-Right, Form, Demands, Tail) :-
    form_of(Left+ -1*Right, Form, Demands, Tail).
form_of(-Term, Form, Demands, Tail) :-
    form_of(-1*Term, Form, Demands, Tail).
form_of(Left*Right, Form, Demands, Tail) :-
    form_of(Left, A, Demands, Rest),
    form_of(Right, B, Rest, Last),
    (   rational(Left)
    ->  Form-Last = Left*B-Tail
    ;   rational(Right)
    ->  Form-Last = Right*A-Tail
    ;   dimensions([Form=value(_)]),
        Last = [product(Form, A, B)|Tail]
    ).
form_of(Left//Divisor, Form, [Slack >= Rest, Slack >= -Rest|Demands], Tail) :-
    integer(Divisor),
    Slack is abs(Divisor)-1,
    form_of(Left, A, Demands, Tail),
    dimensions([Form=value(_)]),
    Rest = A-Divisor*Form.

sort_out([], [], []).
sort_out([Demand|Demands], Constraints, Products) :-
    (   Demand = product(_, _, _)
    ->  Products = [Demand|Others],
        sort_out(Demands, Constraints, Others)
    ;   Constraints = [Demand|Others],
        sort_out(Demands, Others, Products)
    ).

multiply([], []).
multiply([product(Product, A, B)|Products], Rows) :-
    (   lowest(A, LowA),
        lowest(B, LowB)
    ->  Both is LowA*LowB,
        linear(Product-LowA*B-LowB*A+Both, Row),
        narrow(1, [Row]),
        Rows = [Row|Others]
    ;   Rows = Others
    ),
    multiply(Products, Others).

lowest(Form, Low) :-
    linear(-Form, Constant-Terms),
    highest(Terms, Constant, Most, []),
    Low is -Most.

bounds_of([], []).
bounds_of([Variable|Variables], [Low-High|Bounds]) :-
    cells([Variable-1], value, [cell(_, _, Low, High)-_]),
    bounds_of(Variables, Bounds).

tighten_all([], []).
tighten_all([Variable|Variables], [Low-High|Bounds]) :-
    (   solver_bounds(Variable, _, _)
    ->  tighten(Variable, Low, High)
    ;   true
    ),
    tighten_all(Variables, Bounds).
