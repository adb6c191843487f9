//===- Builtins.cpp - What is known of predefined predicates --------------===//

#include "clpc/IR/Builtins.h"
#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Role = Builtin::Role;
using Home = Builtin::Home;

namespace {
struct Row {
  Purity Kind;
  Home From;
  StringRef Ends;
  /// Entries `name:arguments`, separated by spaces.
  StringRef Entries;
  Role Does = Role::Other;
};
} // namespace

constexpr Purity Pure = Purity::Pure, Test = Purity::Test,
                 Effect = Purity::Effect;

// clang-format off
static constexpr Row Rows[] = {
  {Pure, Home::Iso, "*", "true:", Role::True},
  {Pure, Home::Iso, "*", "fail: false:", Role::Fail},
  {Pure, Home::Iso, "*", "=:..", Role::Unify},
  {Pure, Home::Iso, "*", "is:gg", Role::Is},
  {Pure, Home::Iso, "*", "<:gg >:gg =<:gg >=:gg =:=:gg =\\=:gg", Role::Compare},
  {Pure, Home::Iso, "1", "length:li", Role::Length},
  {Pure, Home::System, "?", "between:iai", Role::Between},
  {Pure, Home::System, "*", "succ:ii", Role::Succ},
  {Pure, Home::System, "*", "plus:ggg", Role::Plus},
  {Pure, Home::Library, "*", "dif:..", Role::Dif},
  {Pure, Home::Clpfd, "*", "#=:.. #\\=:.. #<:.. #>:.. #=<:.. #>=:.. in:.g",
   Role::FdRelation},
  {Pure, Home::Clpfd, "*",
   "#<==>:.. #==>:.. #<==:.. #\\/:.. #/\\:.. #\\:. #\\:.. zcompare:...",
   Role::Constraint},
  {Pure, Home::Clpfd, "*",
   "ins:lg all_different:l all_distinct:l sum:la. scalar_product:gla. "
   "chain:la element:.l. tuples_in:lg label:g labeling:.g", Role::Labeling},
  {Pure, Home::Clpq, "*", "{}:.", Role::QRelation},
  {Pure, Home::Clpr, "*", "{}:.", Role::Constraint},

  {Test, Home::Iso, "*", "!:", Role::Cut},
  {Test, Home::Iso, "*", "==:..", Role::Identical},
  {Test, Home::Iso, "*", "unify_with_occurs_check:..", Role::Unify},
  {Test, Home::Iso, "*",
   "var:. nonvar:. atom:a number:a atomic:a integer:i float:a compound:. "
   "callable:. ground:. acyclic_term:. \\=:.. \\==:.. @<:.. @>:.. @=<:.. "
   "@>=:.. compare:a.. functor:.ai arg:i.. =..:.l copy_term:.. "
   "subsumes_term:.. term_variables:.l atom_length:ai atom_chars:ag "
   "atom_codes:ag char_code:ai number_codes:ag number_chars:ag "
   "atom_concat:aaa sub_atom:aiiia sort:l. keysort:l. numbervars:.ii "
   "call:0 once:0 findall:.0l bagof:.^l setof:.^l catch:0.0 phrase:/. "
   "phrase:/.. call:1. call:2.. call:3... call:4.... call:5..... "
   "call:6...... call:7......."},
  {Test, Home::System, "*",
   "is_list:l string:a rational:a is_dict:. attvar:. cyclic_term:. =@=:.. "
   "\\=@=:.. ?=:.. not:0 ignore:0 forall:00 findall:.0.. msort:ll sort:..l. "
   "name:ag atom_number:aa atom_string:.. number_string:.. term_to_atom:.. "
   "atom_to_term:... term_string:.. upcase_atom:aa downcase_atom:aa "
   "atomic_list_concat:ga atomic_list_concat:gaa split_string:...g "
   "string_concat:... string_chars:.. string_codes:.. string_code:i.i "
   "string_length:.i string_lower:.. string_upper:.. string_to_atom:.. "
   "sub_string:.iii. text_concat:... text_to_string:.. char_type:.. "
   "code_type:.. compound_name_arguments:... compound_name_arity:..i "
   "copy_term:... copy_term_nat:.. term_hash:.. get_dict:... put_dict:... "
   "put_dict:.... dict_pairs:..."},
  {Test, Home::System, "2", "memberchk:.."},
  {Test, Home::Iso, "?", "repeat:"},
  {Test, Home::System, "?", "freeze:.0"},
  {Test, Home::Library, "*",
   "must_be:.. is_of_type:.. numlist:iig aggregate_all:.0. aggregate:.^. "
   "limit:.0 distinct:0 distinct:.0 order_by:.0 call_nth:0. list_to_set:ll"},
  {Test, Home::Library, "1",
   "include:1.. exclude:1.. partition:1... convlist:2.. max_list:ga "
   "min_list:ga delete:... pairs_keys_values:... pairs_keys:.. pairs_values:.."},
  {Test, Home::Library, "?",
   "subtract:... intersection:... union:... subset:.. append:.. flatten:.. "
   "when:.0 maplist:1. maplist:2.. maplist:3... maplist:4.... foldl:3... "
   "foldl:4.... predsort:3.. max_member:.. min_member:.. selectchk:... "
   "nth0:.... nth1:.... sumlist:.. sum_list:.. append:... member:.. "
   "select:... select:.... reverse:.. last:.. nextto:... prefix:.. nth0:... "
   "nth1:... same_length:.. permutation:.. is_set:. clumped:.. transpose:.. "
   "list_to_ord_set:.. ord_union:... ord_subtract:... ord_memberchk:.. "
   "ord_add_element:... ord_intersection:... ord_subset:.. empty_assoc:. "
   "get_assoc:... put_assoc:.... list_to_assoc:.. assoc_to_list:.. "
   "assoc_to_keys:.. assoc_to_values:.. option:.. option:..."},
  {Test, Home::Clpfd, "*", "fd_var:. fd_inf:.. fd_sup:.. fd_dom:.. fd_size:.."},
  {Test, Home::Clpq, "*", "entailed:. inf:.. sup:.. minimize:. maximize:."},

  {Effect, Home::Iso, "*", "clause:..", Role::Reflect},
  {Effect, Home::System, "*", "clause:... nth_clause:...", Role::Reflect},
  {Effect, Home::Library, "*", "listing:.", Role::Reflect},
  {Effect, Home::Iso, "*", "asserta:. assertz:. retract:. retractall:. abolish:.",
   Role::Update},
  {Effect, Home::System, "*", "assert:. asserta:.. assertz:..", Role::Update},
  {Effect, Home::Iso, "*",
   "write:. write:.. writeq:. writeq:.. write_canonical:. write_canonical:.. "
   "write_term:.. write_term:... nl: nl:. put_char:. put_char:.. "
   "flush_output: flush_output:. throw:. halt: halt:. op:... current_op:... "
   "set_prolog_flag:.. current_prolog_flag:.. open:... open:.... close:. "
   "current_input:. current_output:. set_input:. set_output:."},
  {Effect, Home::System, "*",
   "writeln:. writeln:.. format:. tab:. tab:.. "
   "put:. statistics:.. get_time:. nb_setval:.. nb_getval:.. "
   "b_setval:.. b_getval:.. flag:... see:. seen: tell:. told: "
   "garbage_collect: with_output_to:.0 setup_call_cleanup:000 call_cleanup:00"},
  {Effect, Home::Library, "*",
   "random:. random_between:... random_member:.. random_permutation:.. "
   "portray_clause:. debug:... gensym:.. time:0 assertion:0 type_error:.. "
   "domain_error:.. instantiation_error:. existence_error:.."},
  {Effect, Home::Iso, "?",
   "read:. read:.. read_term:.. read_term:... get_char:. get_char:.. "
   "get_code:. get_code:.. peek_char:. peek_char:.. initialization:0"},
  {Effect, Home::System, "?", 
   "initialization:0. get:. get0:. print:. format:.. format:... "
   "print_message:.."},
};
// clang-format on

static auto keyOf(const Builtin &B) {
  return std::make_pair(B.Name, B.Arguments.size());
}

static std::vector<Builtin> makeTable() {
  std::vector<Builtin> Table;
  for (const Row &R : Rows)
    for (StringRef Entry : llvm::split(R.Entries, ' ')) {
      auto [Name, Arguments] = Entry.rsplit(':');
      Table.push_back({Name, Arguments, R.Kind, R.Does, R.From, R.Ends});
    }
  llvm::stable_sort(Table, [](const Builtin &A, const Builtin &B) {
    return keyOf(A) < keyOf(B);
  });
  return Table;
}

ArrayRef<Builtin> clpc::findBuiltins(StringRef Name, unsigned Arity) {
  static const std::vector<Builtin> Table = makeTable();
  std::pair<StringRef, size_t> Key(Name, Arity);
  auto First = llvm::partition_point(
      Table, [&](const Builtin &B) { return keyOf(B) < Key; });
  return ArrayRef(Table)
      .drop_front(First - Table.begin())
      .take_while([&](const Builtin &B) { return keyOf(B) == Key; });
}

bool Builtin::isGoalArgument(unsigned Index) const {
  char Spec = Arguments[Index];
  return llvm::isDigit(Spec) || Spec == '^' || Spec == '/';
}

bool Builtin::mayRaise() const {
  return !llvm::is_contained({Role::True, Role::Fail, Role::Unify, Role::Dif},
                             Does);
}

bool clpc::isControlConstruct(const Term *Goal) {
  return Goal->is(",", 2) || Goal->is(";", 2) || Goal->is("|", 2) ||
         Goal->is("->", 2) || Goal->is("*->", 2) || Goal->is("\\+", 1);
}

bool clpc::isVolatileExpression(const Term *Expression) {
  return anySubterm(Expression, [](const Term *T) {
    return T->is("random", 1) || T->is("random_float", 0) ||
           T->is("cputime", 0) || T->is("realtime", 0);
  });
}

StringRef clpc::listLibraryText() {
  return
#include "lists.pl.inc"
      ;
}

bool clpc::hasCut(const Term *Body) {
  bool Found = false;
  walk(Body, [&](const Term *T) {
    Found |= T->is("!", 0);
    return isControlConstruct(T) && T->arity() == 2;
  });
  return Found;
}

bool clpc::isArithmeticFunction(const Term *T) {
  constexpr StringRef Names[] = {
      "pi e",
      "- + \\ abs sign sqrt sin cos tan atan exp log float integer truncate "
      "round floor ceiling",
      "+ - * / // ** ^ >> << /\\ \\/ xor mod rem div gcd min max rdiv"};
  return T->isCallable() && T->arity() <= 2 &&
         T->isCompound() == (T->arity() > 0) &&
         llvm::is_contained(llvm::split(Names[T->arity()], ' '), T->text());
}
