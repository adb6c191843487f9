/*  Sizes of terms. */

%!  weighs(+Term, ?Norm, -Parts) is semidet.
%   Term has size 1 plus Factor times the size of each Factor-Part in Parts.
:- dynamic weighs/3.

counts(Term, Norm, Parts) :-
    weighs(Term, Norm, Parts),
    !.
counts(Term, Norm, Parts) :-
    Norm \== spine,
    compound(Term),
    compound_name_arguments(Term, _, Arguments),
    each_once(Arguments, Parts).

each_once([], []).
each_once([Argument|Arguments], [1-Argument|Parts]) :-
    each_once(Arguments, Parts).

%!  size(+Norm, +Term, -Size) is det.
%   Term is rigid under Norm.
size(Norm, Term, Size) :-
    unwound(Term, Norm, 0, Links, Rest),
    size(Rest, Norm, 1, Links, Size, [], []).

%!  unwound(+Term, +Norm, +Count0, -Count, -Rest) is det.
%   Skips the outer links of a number such as s(s(z)). The compiler adds the
%   clauses before this one.
:- dynamic unwound/5.
unwound(Term, _, Count, Count, Term).

%!  size(+Term, +Norm, +Factor, +Size0, -Size, -Open, ?Tail) is det.
%   Factor times the size of the acyclic Term is Size-Size0, plus K times the
%   size of each Variable-K in Open.
size(Term, Norm, Factor, Size0, Size, Open, Tail) :-
    (   var(Term)
    ->  Size = Size0,
        Open = [Term-Factor|Tail]
    ;   Term = [_|_],
        Norm == spine
    ->  '$skip_list'(Length, Term, Rest),
        Size1 is Size0+Factor*Length,
        size(Rest, Norm, Factor, Size1, Size, Open, Tail)
    ;   counts(Term, Norm, Parts)
    ->  Size1 is Size0+Factor,
        (   Parts = [1-Part]
        ->  size(Part, Norm, Factor, Size1, Size, Open, Tail)
        ;   sizes_of(Parts, Norm, Factor, Size1, Size, Open, Tail)
        )
    ;   Size = Size0,
        Open = Tail
    ).

sizes_of([], _, _, Size, Size, Open, Open).
sizes_of([K-Part|Parts], Norm, Factor, Size0, Size, Open, Tail) :-
    Product is K*Factor,
    size(Part, Norm, Product, Size0, Size1, Open, Open1),
    sizes_of(Parts, Norm, Factor, Size1, Size, Open1, Tail).
