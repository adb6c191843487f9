% library(dcg/basics) and library(dcg/high_order).

'$code'(Type, Code) --> [Code], { nonvar(Code), code_type(Code, Type) }.
'$run'(Type, Codes) --> ( '$code'(Type, Code) -> { Codes = [Code|More] }, '$run'(Type, More) ; { Codes = [] } ).
'$codes'(Codes, List, Rest) :- append(Codes, Rest, List).

eos([], []).
eol --> ( `\n` -> [] ; `\r\n` -> [] ; eos ).
remainder(Rest, Rest, []).

blank --> '$code'(space, _).
blanks --> '$run'(space, _).
white --> '$code'(white, _).
whites --> '$run'(white, _).
nonblank(Code) --> [Code], { code_type(Code, graph) }.
nonblanks([Code|Codes]) --> nonblank(Code), !, nonblanks(Codes).
nonblanks([]) --> [].
blanks_to_nl --> ( `\n` -> [] ; blank -> blanks_to_nl ; eos ).

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Ends, Codes) -->
    { string(Ends) -> string_codes(Ends, List) ; List = Ends },
    '$until'(List, Codes).
'$until'(Ends, [Code|Codes]) --> [Code], { \+ memberchk(Code, Ends) }, !, '$until'(Ends, Codes).
'$until'(_, []) --> [].

digit(Code) --> [Code], { code_type(Code, digit) }.
digits([Code|Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].
xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.
xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

alpha_to_lower(Lower) -->
    [Code],
    { nonvar(Code) -> code_type(Code, alpha), code_type(Code, to_upper(Found)), Lower = Found ; Lower = Code }.

atom(Atom) --> { nonvar(Atom), format(codes(Codes), '~w', [Atom]) }, '$codes'(Codes).

integer(N) -->
    ( { nonvar(N) } -> { format(codes(Codes), '~d', [N]) }, '$codes'(Codes) ; '$signed'(Codes), { number_codes(N, Codes) } ).
'$signed'(Codes) -->
    ( [Sign], { memberchk(Sign, `+-`) } -> { Codes = [Sign, First|Rest] } ; { Codes = [First|Rest] } ),
    digit(First), digits(Rest).

number(N) --> { nonvar(N) }, !, atom(N).
number(N) -->
    '$signed'(Whole),
    ( `.`, digit(First) -> digits(Rest), { Fraction = [0'., First|Rest] } ; { Fraction = [] } ),
    ( [E], { memberchk(E, `eE`) } -> '$signed'(Power), { Exponent = [0'e|Power] } ; { Exponent = [] } ),
    { append([Whole, Fraction, Exponent], Codes), number_codes(N, Codes) }.

float(X) --> ( { nonvar(X) } -> atom(X) ; number(N), { float(N), X = N } ).

sequence(Element, List) --> '$elements'(List, Element).
'$elements'([X|Xs], Element) --> call(Element, X), '$elements'(Xs, Element).
'$elements'([], _) --> [].

sequence(Element, Separator, List) --> '$separated'(List, Element, Separator).
sequence(Start, Element, Separator, End, List) -->
    phrase(Start), '$separated'(List, Element, Separator), phrase(End), !.
'$separated'(List, Element, Separator) -->
    (   { nonvar(List) }
    ->  '$known'(List, Element, Separator)
    ;   call(Element, X)
    *-> ( phrase(Separator) -> !, { List = [X|Xs] }, '$more'(Xs, Element, Separator) ; { List = [X] } )
    ;   { List = [] }
    ).
'$known'([], _, _) --> [].
'$known'([X|Xs], Element, Separator) -->
    call(Element, X),
    ( { Xs == [] } -> [] ; phrase(Separator), '$separated'(Xs, Element, Separator) ).
'$more'([X|Xs], Element, Separator) -->
    call(Element, X),
    ( phrase(Separator) -> !, '$more'(Xs, Element, Separator) ; { Xs = [] } ).

optional(Present, Absent) --> ( phrase(Present) -> [] ; phrase(Absent) ).
