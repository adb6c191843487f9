//===- Declarations.cpp - What the directives of a file say ---------------===//

#include "Declarations.h"
#include "IR/Directory.h"
#include "Syntax/Target.h"
#include "clpc/Syntax/Imports.h"

using namespace clpc;

/// Declarations under which a predicate is more than its clauses.
static bool makesOpaque(const Term *Directive) {
  return Directive->isCompound() && Directive->arity() > 0 &&
         llvm::is_contained({"dynamic", "multifile", "table", "thread_local",
                             "meta_predicate", "module_transparent", "block",
                             "coinductive", "persistent", "det", "public"},
                            Directive->text());
}

bool clpc::isDeclaration(const Term *Directive) {
  return llvm::all_of(conjunctsOf(Directive), [](const Term *Part) {
    return Part->isCallable() &&
           (makesOpaque(Part) || !importsOf(Part).empty() ||
            llvm::is_contained({"module", "op", "discontiguous", "encoding",
                                "set_prolog_flag", "style_check", "export",
                                "autoload", "license", "clpc", "else", "endif"},
                               Part->text()));
  });
}

bool clpc::runsWhileLoading(const Term *Directive) {
  if (Directive->is("initialization", 2))
    return Directive->arg(1)->is("now", 0);
  return !Directive->is("initialization", 1) && !isDeclaration(Directive);
}

void clpc::forEachSpecified(const Term *Specs,
                            function_ref<void(Functor)> Visit) {
  TermList Pending{Specs};
  while (!Pending.empty()) {
    const Term *T = Pending.pop_back_val();
    if (T->isCons() || T->is(",", 2)) {
      Pending.append({T->arg(1), T->arg(0)});
    } else if (T->is(":", 2) || T->is("as", 2)) {
      Pending.push_back(T->arg(T->is(":", 2)));
    } else if (T->is("/", 2) || T->is("//", 2)) {
      const Term *Name = T->arg(0)->is(":", 2) ? T->arg(0)->arg(1) : T->arg(0);
      if (std::optional<unsigned> Arity = T->arg(1)->asIndex(1U << 20))
        Visit({Name->name(), *Arity + (T->is("//", 2) ? 2 : 0)});
    } else if (T->isCallable() && !T->isNil()) {
      Visit(T->functor());
    }
  }
}

void Declarations::readImport(const Term *Spec, const Program &Source,
                              TermArena &Arena) {
  if (std::optional<std::string> Library = libraryName(Spec)) {
    const Target *System = targetOf(Source);
    bool IsKnown =
        System ? System->Libraries.contains(*Library)
               : *Library == "clpc" || holds(SystemFact::Library, *Library);
    if (System)
      Library = IsKnown ? System->Libraries.lookup(*Library) : *Library;
    Libraries.push_back(*Library);
    StringRef Name = *Library;
    Name.consume_front("clp/");
    if (!IsKnown &&
        (System || !llvm::is_contained({"clpfd", "clpq", "clpr"}, Name)))
      AllOpaque = {Spec->loc(), "library(" + *Library +
                                    ") is not known, and may rewrite the file"};
    else if (Name == "clpfd")
      Solvers.push_back(Builtin::Home::Clpfd);
    else if (Name == "clpq")
      Solvers.push_back(Builtin::Home::Clpq);
    else if (Name == "clpr")
      Solvers.push_back(Builtin::Home::Clpr);
    else if (!System && (holds(SystemFact::Rewrites, Name) ||
                         Name.starts_with("dialect/")))
      AllOpaque = {Spec->loc(),
                   "library(" + Name.str() + ") rewrites the file"};
  } else if (const Term *Exports = readExports(Arena, Spec, Source.Path)) {
    forEachSpecified(Exports, [&](Functor F) {
      Imported.insert(F.key());
      if (F.Name.str().ends_with("_expansion"))
        AllOpaque = {Spec->loc(), "this import rewrites the file"};
    });
  } else {
    LibraryMayBeReplaced = true;
  }
}

void Declarations::readRenamings(const Term *Selection) {
  walk(Selection, [&](const Term *T) {
    if (T->is("as", 2))
      forEachSpecified(T->arg(0), [&](Functor Old) {
        Renamed.push_back(Old.Name);
        Imported.insert(Functor{T->arg(1)->name(), Old.Arity}.key());
      });
    return true;
  });
}

/// Mode-directed tabling calls what `lattice(PI)` and `po(PI)` name.
void Declarations::readTableModes(const Term *Specs) {
  walk(Specs, [&](const Term *T) {
    bool Joins =
        T->isCons() || T->is(",", 2) || T->is("as", 2) || T->is(":", 2);
    if (!Joins && !T->is("/", 2) && !T->is("//", 2))
      llvm::append_range(Callbacks, T->args());
    return Joins;
  });
}

void Declarations::read(const Term *Directive, const Program &Source,
                        TermArena &Arena) {
  if (Directive->is("module", 2)) {
    Module = Directive->arg(0);
  } else if (makesOpaque(Directive)) {
    forEachSpecified(Directive->arg(0), [&](Functor F) {
      if (Directive->text() == "dynamic")
        Dynamic.push_back(F);
      Opaque.push_back(
          {F, {Directive->loc(), "it is declared " + Directive->text().str()}});
    });
    if (Directive->text() == "table")
      readTableModes(Directive->arg(0));
  } else if (Directive->is("set_prolog_flag", 2)) {
    Flags.push_back(Directive);
  } else if (Directive->is("autoload", 1) || Directive->is("autoload", 2)) {
    readImport(Directive->arg(0), Source, Arena);
    readRenamings(Directive);
  } else if (Directive->is("include", 1)) {
    AllOpaque = {Directive->loc(), "an included file may add clauses"};
  } else if (Directive->is("expects_dialect", 1)) {
    AllOpaque = {Directive->loc(), "the file is in another dialect"};
  }
  for (const Import &File : importsOf(Directive)) {
    readImport(File.Spec, Source, Arena);
    if (File.Selection)
      readRenamings(File.Selection);
  }
}

Declarations::Declarations(const Program &Source, TermArena &Arena) {
  for (const Term *Directive : Source.Inherited)
    read(Directive, Source, Arena);
  int Depth = 0;
  for (const Item &I : Source.Items) {
    if (const Term *Directive = I.directiveGoal()) {
      Depth += Directive->is("if", 1) || Directive->is("begin_tests", 1) ||
               Directive->is("begin_tests", 2);
      Depth -= Directive->is("endif", 0) || Directive->is("end_tests", 1);
      for (const Term *Part : conjunctsOf(Directive))
        read(Part, Source, Arena);
    }
    Conditional.push_back(Depth > 0);
  }
}
