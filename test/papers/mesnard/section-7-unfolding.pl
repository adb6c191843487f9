% Mesnard, "Towards Automatic Control for CLP(X) Programs", section 7.

% RUN: clpi %s --goal='p(7,9,Z)' --rule=delay --trace 2>%t | paste -sd';' | grep -x 'Z = 4'
% RUN: FileCheck %s --check-prefix=BOUNDED < %t
% BOUNDED: p(4, 13,
% BOUNDED: p(6, 7,
% BOUNDED: p(3, 11,
% BOUNDED: p(5, 5,

% No measure is bounded, so with delays alone the goal waits.
% RUN: clpi %s --goal='p(X+7,Y+9,Z)' --rule=delay | FileCheck %s --check-prefix=WAITS
% WAITS: _A = X+7, _B = Y+9{{.*}}p(_A, _B, Z)

% RUN: clpi %s --goal='p(X+7,Y+9,Z)' --rule=history --trace 2>%t | FileCheck %s --check-prefix=ANSWERS
% RUN: FileCheck %s --check-prefix=HISTORY < %t
% ANSWERS:      {{^}}X = 0, Y = 0, Z = 4{{$}}
% ANSWERS-NEXT: Z >= 6, _A = X+4, _B = Y+3, Z = _C+6}, p(_A, _B, _C){{$}}
% ANSWERS-NOT:  {{.}}
% HISTORY: history: records the minimum 23
% HISTORY: history: clause 1 would raise the minimum 23 to 27
% HISTORY-NEXT: waits
:- clpc_ir(1).
:- norm(given).
p(5, 5, 0).
p(X+2, 2*Y+1, Z+1) :- p(Y, 2*X+3, Z).
