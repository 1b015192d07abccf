# One folder is one target, made of the C++ files in it.

# Adds every folder below ROOT that has a CMakeLists.txt.
function(c128sim_add_folders root)
  file(GLOB_RECURSE lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${root}/CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

function(c128sim_configure_target target)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  target_sources(${target} PRIVATE ${sources})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/c128sim>)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                                           -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=
                                           $<$<BOOL:${C128SIM_WERROR}>:-Werror>)
  # GCC 12 sees overlaps that are not there in std::string's concatenation (its bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  # Packing a net's few words into a vector register costs more than it saves.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${C128SIM_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# c128sim_library(NAME dependency...) makes c128sim::NAME.
function(c128sim_library name)
  add_library(c128sim_${name} STATIC)
  add_library(c128sim::${name} ALIAS c128sim_${name})
  c128sim_configure_target(c128sim_${name})
  target_link_libraries(c128sim_${name} PUBLIC ${ARGN})
  set_target_properties(c128sim_${name} PROPERTIES EXPORT_NAME ${name})
  set_property(GLOBAL APPEND PROPERTY C128SIM_LIBRARIES c128sim_${name})
endfunction()

# What every test includes is parsed once, with the tests' options.
function(c128sim_precompile_test_headers)
  file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
  add_library(test_headers OBJECT ${PROJECT_BINARY_DIR}/test_headers.cpp)
  c128sim_configure_target(test_headers)
  target_compile_options(test_headers PRIVATE -O0)
  target_link_libraries(test_headers PRIVATE c128sim::nets GTest::gmock)
  target_precompile_headers(test_headers PRIVATE <gmock/gmock.h> <systemc> <filesystem> <fstream> <random>)
endfunction()

# c128sim_test(NAME dependency...) makes test_NAME. SystemC elaborates once, so ctest gives each test a process.
function(c128sim_test name)
  add_executable(test_${name})
  c128sim_configure_target(test_${name})
  target_compile_options(test_${name} PRIVATE -O0)
  target_link_libraries(test_${name} PRIVATE c128sim::test_support ${ARGN})
  target_precompile_headers(test_${name} REUSE_FROM test_headers)
  gtest_discover_tests(test_${name} TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES TIMEOUT 300)
endfunction()

# c128sim_program_test(NAME dependency...) is a test that runs the program, through tests/support/program.hpp.
function(c128sim_program_test name)
  c128sim_test(${name} ${ARGN})
  add_dependencies(test_${name} c128sim)
  target_compile_definitions(test_${name} PRIVATE C128SIM_PROGRAM="$<TARGET_FILE:c128sim>")
endfunction()
