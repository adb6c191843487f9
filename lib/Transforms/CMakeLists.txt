# Version 0.1 had all transforms in this one target.
add_library(clpcTransforms INTERFACE)
target_link_libraries(clpcTransforms INTERFACE clpcFreeze clpcLoopCheck clpcSpecialize)
set_target_properties(clpcTransforms PROPERTIES EXPORT_NAME Transforms)
install(TARGETS clpcTransforms EXPORT clpcTargets)
