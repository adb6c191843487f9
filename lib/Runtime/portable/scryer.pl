/*  The primitives of Scryer Prolog.

    Its blackboard is not used, as bb_get/2 can crash it after an exception.
*/

:- use_module(library(iso_ext), []).
:- use_module(library(atts), []).

finally(Goal, Cleanup) :-
    iso_ext:call_cleanup(here:Goal, here:Cleanup).

each_answer(Goal, Last) :-
    finally(Goal, Last = true).

term_attvars(Term, Variables) :-
    term_variables(Term, All),
    attributed(All, Variables).

attributed([], []).
attributed([Variable|All], Variables) :-
    (   atts:term_attributed_variables(Variable, [_|_])
    ->  Variables = [Variable|Others]
    ;   Variables = Others
    ),
    attributed(All, Others).

copy_term_nat(Term, Copy) :-
    iso_ext:copy_term_nat(Term, Copy).

bare_copy(Term, Copy, Constraints) :-
    iso_ext:copy_term(Term, Copy, Constraints).

% The system's can damage a list of characters. A huge term counts as cyclic.
acyclic_term(Term) :-
    '$term_size'(Term, 2_000_000, _).
