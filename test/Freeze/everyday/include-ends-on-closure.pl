% exclude/3 ends by its list, not by its closure.
% RUN: clpc --passes=freeze --report=- %s -o /dev/null | FileCheck %s
% CHECK: "name":"consonants","arity":{{[0-9]}},"always_terminates":false
vowel(a).
vowel(e).

consonants(Letters, Cs) :- exclude(vowel, Letters, Cs).
