//===- Sources.cpp - The text of the support code -------------------------===//

#include "Sources.h"
#include "Syntax/Target.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

static constexpr PartSource Parts[] = {
    {
        "entry",
#include "entry.pl.inc"
    },
    {
        "norms",
#include "norms.pl.inc"
    },
    {
        "schedule",
#include "schedule.pl.inc"
    },
    {
        "bounds",
#include "bounds.pl.inc"
    },
    {
        "wait",
#include "wait.pl.inc"
    },
    {
        "enumerate",
#include "enumerate.pl.inc"
    },
    {
        "unfold",
#include "unfold.pl.inc"
    },
    {
        "clpfd",
#include "clpfd.pl.inc"
    },
    {
        "clpq",
#include "clpq.pl.inc"
    },
    {
        "loops",
#include "loops.pl.inc"
    },
    {
        "doubt",
#include "doubt.pl.inc"
#include "evidence.pl.inc"
#include "prefix.pl.inc"
#include "takeover.pl.inc"
#include "watch.pl.inc"
    },
    {
        "search",
#include "search.pl.inc"
    },
    {
        "memory",
#include "memory.pl.inc"
    },
    {
        "rules",
#include "feasible.pl.inc"
#include "growth.pl.inc"
#include "repeats.pl.inc"
#include "rules.pl.inc"
#include "stored.pl.inc"
#include "unravel.pl.inc"
    },
    {
        "vigil",
#include "vigil.pl.inc"
    },
    {
        "retrace",
#include "retrace.pl.inc"
    },
    {
        "tables",
#include "tables.pl.inc"
    },
    {
        "unknowns",
#include "unknowns.pl.inc"
    },
    {
        "finish",
#include "finish.pl.inc"
    },
};

ArrayRef<PartSource> clpc::partSources() { return Parts; }

StringRef clpc::documentedSource() {
  return
#include "documented.pl.inc"
      ;
}

const Term *clpc::lacksBuiltins(TermArena &Arena) {
  return readEmbedded(R"(
      \+ ( current_predicate(system:'$skip_list'/3),
           current_predicate(system:'$seek_list'/4),
           current_predicate(system:'$term_size'/3),
           \+ current_prolog_flag(clpc_documented_only, true) ).)",
                      Arena)
      .front();
}

static constexpr StringRef Portable =
#include "core.pl.inc"
#include "searches.pl.inc"
#include "tabling.pl.inc"
#include "watching.pl.inc"
    ;
static constexpr StringRef Clpz =
#include "clpz.pl.inc"
    ;
static constexpr StringRef Attributes =
#include "attributes.pl.inc"
    ;

namespace {
struct SystemSource {
  StringRef Name, Primitives, Attribute;
};
} // namespace

static constexpr SystemSource Systems[] = {
    {"iso",
#include "iso.pl.inc"
     , ""},
    {
        "scryer",
#include "scryer.pl.inc"
        ,
#include "scryer_waits.pl.inc"
    },
    {
        "trealla",
#include "trealla.pl.inc"
        ,
#include "trealla_waits.pl.inc"
    },
};

SmallVector<StringRef> clpc::portableSources(const Target &System, bool Waits) {
  const SystemSource &Own =
      *llvm::find_if(Systems, [&](const SystemSource &Each) {
        return Each.Name == System.Name;
      });
  SmallVector<StringRef> Sources{Portable};
  if (System.Libraries.contains("clpz"))
    Sources.push_back(Clpz);
  if (Waits)
    Sources.append({Attributes, Own.Attribute});
  Sources.push_back(Own.Primitives);
  return Sources;
}

SmallVector<Functor> clpc::declaredBy(const Term *Goal) {
  SmallVector<Functor> Names;
  for (const Term *Each : conjunctsOf(Goal->arg(0)))
    Names.push_back(
        {Each->arg(0)->name(), Each->arg(1)->asIndex(9).value_or(0)});
  return Names;
}
