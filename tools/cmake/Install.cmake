include(CMakePackageConfigHelpers)

install(TARGETS clpc clpi clpc-lsp)
install(FILES docs/man/clpc.1 docs/man/clpi.1 docs/man/clpc-lsp.1
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN man EXCLUDE)
# SWI-Prolog attaches the packs that it finds under /usr/share and /usr/local/share.
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/swi-prolog TYPE DATA)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/clpc)
install(DIRECTORY include/clpc TYPE INCLUDE)
set_target_properties(clpcLLVM PROPERTIES EXPORT_NAME LLVM)
install(TARGETS clpcLLVM EXPORT clpcTargets)
install(EXPORT clpcTargets NAMESPACE clpc:: DESTINATION ${package_folder})
write_basic_package_version_file(clpcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
configure_file(tools/cmake/clpcConfig.cmake.in clpcConfig.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/clpcConfig.cmake ${PROJECT_BINARY_DIR}/clpcConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The clpc project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "compiler that writes the control for Prolog programs")
set(CPACK_PACKAGE_DESCRIPTION
  "clpc makes Prolog programs end in every direction, specialises them, and\nproves termination. clpi runs a query and explains why it loops.\nclpc-lsp shows hangs in an editor.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS swi-prolog-nox)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "graphviz, llvm-19-dev, libppl-dev, libgmp-dev, libbdd-dev, libzstd-dev, zlib1g-dev")
include(CPack)
