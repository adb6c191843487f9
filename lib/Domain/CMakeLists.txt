add_clpc_library(Domain
  USES clpcSupport ${GMPXX_LIBRARY} ${GMP_LIBRARY}
  PRIVATE ${PPL_LIBRARY} ${BUDDY_LIBRARY})
