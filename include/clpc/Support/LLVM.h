//===- LLVM.h - LLVM's names in namespace clpc ----------------------------===//

#ifndef CLPC_SUPPORT_LLVM_H
#define CLPC_SUPPORT_LLVM_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/SMLoc.h"
#include "llvm/Support/raw_ostream.h"

namespace clpc {
using llvm::ArrayRef;
using llvm::DenseMap;
using llvm::DenseSet;
using llvm::function_ref;
using llvm::raw_ostream;
using llvm::SmallVector;
using llvm::SmallVectorImpl;
using llvm::SMLoc;
using llvm::StringRef;
using llvm::Twine;
} // namespace clpc

#endif // CLPC_SUPPORT_LLVM_H
