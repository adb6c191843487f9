//===- World.cpp - What a run can change beside its terms -----------------===//

#include "World.h"
#include "IR/Directory.h"

using namespace clpc;

size_t clpc::columnAfter(size_t Column, StringRef Text) {
  for (char Byte : Text)
    if (Byte == '\n' || Byte == '\r')
      Column = 0;
    else if (Byte == '\t')
      Column = (Column | 7) + 1;
    else
      Column += (Byte & 0xC0) != 0x80;
  return Column;
}

ModuleId World::moduleNamed(StringRef Name) {
  auto Known = llvm::find_if(
      Modules, [&](const Module &Each) { return Each.Name == Name; });
  if (Known != Modules.end())
    return Known - Modules.begin();
  if (Modules.size() > std::numeric_limits<ModuleId>::max())
    throw Fault{"so many modules are not supported"};
  Modules.push_back({Name, Name == "system" || Name.starts_with("dcg_") ||
                               holds(SystemFact::Library, Name)});
  return Modules.size() - 1;
}

Procedure &World::define(Procedure *&Slot, const Shape *Name, ModuleId In) {
  if (!Slot) {
    Slot = &Procedures.emplace_back();
    Slot->Name = Name;
    Slot->Module = In;
  }
  return *Slot;
}

bool World::isUndefined(const Shape &Name) const {
  return IsFull && KnowsAllNames && !Name.Name.str().starts_with("$") &&
         llvm::all_of(findKnownPredicates(Name.Name.str(), Name.Arity),
                      [&](const KnownPredicate &P) {
                        return P.Reached == KnownPredicate::Reach::Import &&
                               llvm::none_of(ImportedLibraries.keys(),
                                             [&](StringRef Imported) {
                                               return P.Library.ends_with(
                                                   Imported);
                                             });
                      });
}
