find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
find_package(pegtl 3 REQUIRED CONFIG)
find_package(Threads REQUIRED)

add_library(clpcLLVM INTERFACE)
target_include_directories(clpcLLVM SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(clpcLLVM INTERFACE LLVMSupport)

find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)
find_library(PPL_LIBRARY ppl REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)
