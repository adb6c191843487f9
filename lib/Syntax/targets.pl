/*  The Prolog systems other than SWI-Prolog, by how they differ from it.

    Each line starts with the systems for which it holds.

    double_quotes(Systems, Reading)
    operators(Systems, Priority, Type, Names)   as op/3, so 0 removes them
    attributes(Systems)                         a call can wait there
    libraries(Systems, Names)                   none changes what a file means
    renamed(Systems, Library, Ours)             it is known by SWI-Prolog's name
    tested(Systems, Import, Predicates)         lib/IR/claims.pl holds of these

    Import is the library that a file must load, or `none`. Any other predicate may
    do anything. test/Targets/claims.test compares each with SWI-Prolog's.
*/

double_quotes([iso], codes).
double_quotes([scryer, trealla], chars).

operators([iso, scryer, trealla], 0, xfx, [=>, :=, =@=, \=@=, >:<, :<, '.']).
operators([iso, scryer, trealla], 0, fx,
          [$, module_transparent, table, thread_initialization, thread_local, volatile]).
operators([iso, scryer], 0, fx, [discontiguous, dynamic, initialization, multifile, public]).
operators([iso, scryer], 0, xfx, [as, *->]).
operators([iso], 0, yfx, [rdiv, xor]).
operators([iso], 0, fx, [meta_predicate]).
operators([scryer], 500, yfx, [xor]).
operators([scryer], 1199, fx, [meta_predicate]).
operators([trealla], 100, fy, [++, --, :, @]).
operators([trealla], 500, fx, [?]).
operators([trealla], 1150, fx, [attribute, ensure_loaded, use_module]).

attributes([scryer, trealla]).

libraries([scryer, trealla],
          [assoc, between, charsio, clpz, dcgs, dif, error, format, freeze, gensym, iso_ext,
           lambda, lists, ordsets, pairs, pio, random, reif, si, time, when]).
libraries([trealla], [apply]).
renamed([scryer, trealla], clpz, clpfd).

tested([iso, scryer, trealla], none,
       [true/0, fail/0, false/0, !/0, repeat/0, call/1, call/2, call/3, call/4, call/5, once/1,
        catch/3, throw/1, findall/3, bagof/3, setof/3,
        (=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2, compare/3,
        unify_with_occurs_check/2,
        var/1, nonvar/1, atom/1, number/1, atomic/1, integer/1, float/1, compound/1,
        callable/1, ground/1,
        (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2,
        functor/3, arg/3, (=..)/2, copy_term/2, term_variables/2, sort/2, keysort/2,
        atom_length/2, atom_chars/2, atom_codes/2, char_code/2, atom_concat/3, sub_atom/5,
        clause/2, asserta/1, assertz/1, retract/1, retractall/1,
        write/1, writeq/1, nl/0, put_char/1]).
tested([iso, trealla], none,
       [append/3, member/2, memberchk/2, select/3, length/2, maplist/2, maplist/3, maplist/4,
        between/3, succ/2, forall/2, phrase/2, phrase/3, last/2, msort/2, is_list/1]).
tested([scryer], lists,
       [append/3, member/2, memberchk/2, select/3, length/2, maplist/2, maplist/3, maplist/4,
        foldl/4, same_length/2, reverse/2]).
tested([trealla], none, [foldl/4, same_length/2, reverse/2]).
tested([scryer], dcgs, [phrase/2, phrase/3]).
tested([scryer], between, [between/3]).
tested([scryer], iso_ext, [forall/2, succ/2]).
tested([scryer, trealla], dif, [dif/2]).
tested([scryer, trealla], clpz,
       [(#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, in/2, ins/2, all_different/1,
        all_distinct/1, sum/3, label/1, labeling/2]).
