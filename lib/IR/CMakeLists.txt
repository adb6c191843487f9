embed_files(embedded lists.pl)
add_clpc_library(IR USES clpcSupport ${GMPXX_LIBRARY} ${GMP_LIBRARY} GENERATED ${embedded})
