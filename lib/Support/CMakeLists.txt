add_clpc_library(Support USES clpcLLVM Threads::Threads PRIVATE ${GMP_LIBRARY})
# Instrumented frames are several times as large.
target_compile_definitions(clpcSupport PRIVATE
  CLPC_STACK_MEGABYTES=$<IF:$<BOOL:${CLPC_SANITIZE}>,512,64>)
