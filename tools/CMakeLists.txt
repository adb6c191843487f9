add_executable(clpc clpc/clpc.cpp)
target_link_libraries(clpc PRIVATE clpcPasses)
target_compile_definitions(clpc PRIVATE CLPC_VERSION="${PROJECT_VERSION}")
