# The shared library, sigfold::sigfold. It holds api/ and the layers below it, and shows only what sigfold.hpp declares.

# A copy in a folder of its own, so that a parent project sees no other header.
configure_file(api/sigfold.hpp include/sigfold.hpp COPYONLY)

add_library(sigfold_library SHARED $<TARGET_OBJECTS:sigfold_api>)
add_library(sigfold::sigfold ALIAS sigfold_library)
target_link_libraries(sigfold_library PRIVATE sigfold_grammar sigfold_analysis sigfold_formulas sigfold::utf8proc)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(exports ${PROJECT_SOURCE_DIR}/cmake/exports.map)
  target_link_options(sigfold_library PRIVATE "LINKER:--version-script=${exports}")
  set_target_properties(sigfold_library PROPERTIES LINK_DEPENDS ${exports})
endif()
target_compile_features(sigfold_library INTERFACE cxx_std_17)
target_include_directories(sigfold_library INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)

# A minor release may add members to a struct, which keeps sources valid but not binaries.
set_target_properties(sigfold_library PROPERTIES
  OUTPUT_NAME sigfold EXPORT_NAME sigfold LINKER_LANGUAGE CXX
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

include(GNUInstallDirs)
if(NOT PROJECT_IS_TOP_LEVEL)
  # Only what the parent's installed programs need to run.
  install(TARGETS sigfold_library LIBRARY NAMELINK_SKIP)
  return()
endif()

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/sigfold)
write_basic_package_version_file(sigfold-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS sigfold_library EXPORT sigfold INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES api/sigfold.hpp TYPE INCLUDE)
install(EXPORT sigfold NAMESPACE sigfold:: FILE sigfold-targets.cmake DESTINATION ${package_folder})
install(FILES packaging/sigfold-config.cmake ${PROJECT_BINARY_DIR}/sigfold-config-version.cmake
        DESTINATION ${package_folder})
