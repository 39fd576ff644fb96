find_package(doctest REQUIRED)

# The checks of soundness serve both the tests and tests/generated. They do much arithmetic, so they are optimised.
file(GLOB checks CONFIGURE_DEPENDS soundness/*.cpp)
list(FILTER checks EXCLUDE REGEX "(_test|/main)\\.cpp$")
add_library(sigfold_soundness STATIC EXCLUDE_FROM_ALL ${checks})
target_link_libraries(sigfold_soundness PUBLIC sigfold_grammar sigfold_analysis)
target_compile_options(sigfold_soundness PRIVATE -O1)
set_target_properties(sigfold_soundness PROPERTIES UNITY_BUILD ${SIGFOLD_UNITY} UNITY_BUILD_BATCH_SIZE 16)
add_executable(sigfold_generated EXCLUDE_FROM_ALL soundness/main.cpp)
target_link_libraries(sigfold_generated PRIVATE sigfold_soundness)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(consumer|soundness/main)\\.cpp$")
list(REMOVE_ITEM sources ${checks})
add_executable(sigfold_tests EXCLUDE_FROM_ALL ${sources})
target_link_libraries(sigfold_tests PRIVATE sigfold_cli sigfold_soundness doctest::doctest hwy::hwy)
set(is_sanitized 0)
if(SIGFOLD_SANITIZE)
  set(is_sanitized 1)
endif()
target_compile_definitions(sigfold_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS SIGFOLD_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           SIGFOLD_IS_SANITIZED=${is_sanitized})
target_compile_options(sigfold_tests PRIVATE -O0)
set_target_properties(sigfold_tests PROPERTIES UNITY_BUILD ${SIGFOLD_UNITY} UNITY_BUILD_BATCH_SIZE 16)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One test for each file of cases, named after it: eval/reference.
foreach(source IN LISTS sources)
  if(source MATCHES "/tests/([a-z/]+/[a-z_]+)_test\\.cpp$")
    add_test(NAME ${CMAKE_MATCH_1} COMMAND sigfold_tests --source-file=*/tests/${CMAKE_MATCH_1}_test.cpp)
    set_tests_properties(${CMAKE_MATCH_1} PROPERTIES FAIL_REGULAR_EXPRESSION "assertions: +0 ")
  endif()
endforeach()

# The longest starts first, so that it does not run alone at the end.
set_tests_properties(soundness/generated PROPERTIES COST 1000)

file(GLOB snapshots CONFIGURE_DEPENDS cli/snapshots/*.md)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md)
if(SIGFOLD_SANITIZE)
  set(cap --no-cap)
endif()
add_test(NAME cli/streams COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/streams $<TARGET_FILE:sigfold> ${cap})
add_test(NAME cli/limits COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/limits $<TARGET_FILE:sigfold> ${cap})
add_test(NAME cli/snapshots COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/transcripts $<TARGET_FILE:sigfold> ${snapshots})
add_test(NAME docs/examples COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/transcripts $<TARGET_FILE:sigfold> ${manual})
add_test(NAME layout COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layout ${PROJECT_BINARY_DIR})
add_test(NAME scripts/packages COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/dependencies)

# tests/package builds this as a project of its own. It is named here so that the linter sees it.
if(SIGFOLD_LIBRARY)
  add_executable(sigfold_consumer EXCLUDE_FROM_ALL consumer/consumer.cpp)
  target_link_libraries(sigfold_consumer PRIVATE sigfold::sigfold)
endif()
