# add_clpc_library(Name [USES targets...] [PRIVATE targets...] [GENERATED files...])
#
# Makes the target clpcName from every .cpp file under the current folder.
# Users of the library also get what it USES. It is installed as clpc::Name.
function(add_clpc_library name)
  cmake_parse_arguments(ARG "" "" "USES;PRIVATE;GENERATED" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(clpc${name} STATIC ${sources} ${ARG_GENERATED})
  set_target_properties(clpc${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(clpc${name} PUBLIC cxx_std_20)
  target_include_directories(clpc${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  # Headers that libraries share and users do not need stay beside their sources.
  target_include_directories(clpc${name} PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  install(TARGETS clpc${name} EXPORT clpcTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  target_link_libraries(clpc${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})
endfunction()

# embed_files(Variable files...)
#
# Turns each file into NAME.inc, a string literal that the current folder's
# sources can include, and lists those in Variable.
function(embed_files variable)
  set(script ${PROJECT_SOURCE_DIR}/tools/cmake/Embed.cmake)
  foreach(file IN LISTS ARGN)
    cmake_path(GET file FILENAME name)
    set(input ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.inc)
    add_custom_command(OUTPUT ${output} DEPENDS ${input} ${script}
      COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${output} -P ${script})
    list(APPEND outputs ${output})
  endforeach()
  include_directories(${CMAKE_CURRENT_BINARY_DIR})
  set(${variable} ${outputs} PARENT_SCOPE)
endfunction()
