% RUN: %warnings %s
:- module(modes, [nrev/2]).
:- use_module(library(lists)).

%!  nrev(+List, -Reversed) is det.
%!  nrev(-List, +Reversed) is det.              % warns: looping-mode
nrev([], []).
nrev([X|Xs], R) :- nrev(Xs, T), append(T, [X], R).

%!  fact(+N:integer,                            % warns: looping-mode
%!       -F:integer) is det.
fact(0, 1) :- !.
fact(N, F) :- M is N-1, fact(M, G), F is N*G.

%!  typed(+N:nonneg, --F) is det.
typed(0, 1) :- !.
typed(N, F) :- M is N-1, typed(M, G), F is N*G.

% With the wrong result given, the first clause does not come to its cut.
%%  stars(+N:nonneg, -Stars:list) is det.       % warns: looping-mode
stars(0, []) :- !.
stars(N, Stars) :- M is N-1, stars(M, Rest), Stars = [*|Rest].

/** sublist(?Part, +Whole) is nondet.           % warns: looping-mode
 *
 *  Part is a stretch of Whole.
 */
sublist(Part, Whole) :- append(Part, _, Suffix), append(_, Suffix, Whole).

%!  app(?A, ?B, ?C) is nondet.
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

%!  shape(+Size:positive_odd, -Rows) is det.
shape(1, []) :- !.
shape(N, [N|Rows]) :- M is N-2, shape(M, Rows).

%!  gaps(-Count)// is det.
gaps(N) --> blank, !, gaps(M), { N is M+1 }.    % warns: left-recursion
gaps(0) --> [].
blank --> ( [' '] -> [] ; [] ).

%!  show(+Tree, --Text:list) is det.
show(Tree, Text) :- phrase(shown(Tree), Text).

%!  shown(+Tree)// is det.
shown(plus(A, B)) --> shown(A), "+", shown(B).
shown(x) --> "x".

%query: halves(o,i).                            % warns: looping-mode
halves(Half, Whole) :- app(Half, _, Longer), Longer = Whole.

%!  chunks(+List:list, +Size:nonneg, --Chunks) is det. % warns: looping-mode
chunks([], _, []) :- !.
chunks(Xs, N, [C|Cs]) :- length(C, N), append(C, Rest, Xs), !, chunks(Rest, N, Cs).
chunks(Xs, _, [Xs]).
