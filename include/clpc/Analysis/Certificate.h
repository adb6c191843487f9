//===- Certificate.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_CERTIFICATE_H
#define CLPC_ANALYSIS_CERTIFICATE_H

#include "clpc/Analysis/Mode.h"
#include "clpc/Analysis/Model.h"
#include "clpc/Analysis/Norm.h"
#include "clpc/Analysis/Ranking.h"
#include "clpc/Checker/Certificate.h"

#endif // CLPC_ANALYSIS_CERTIFICATE_H
