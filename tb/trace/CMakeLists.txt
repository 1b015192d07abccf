# GTKWave's own FST reader and writer, which Verilator ships as source.
find_path(C128SIM_FST_DIR fstapi.c PATHS $ENV{VERILATOR_ROOT} /usr/share/verilator /usr/local/share/verilator
          PATH_SUFFIXES include/gtkwave REQUIRED)
add_library(c128sim_fst STATIC ${C128SIM_FST_DIR}/fstapi.c ${C128SIM_FST_DIR}/fastlz.c ${C128SIM_FST_DIR}/lz4.c)
target_include_directories(c128sim_fst SYSTEM PUBLIC $<BUILD_INTERFACE:${C128SIM_FST_DIR}>)
target_compile_definitions(c128sim_fst PRIVATE FST_CONFIG_INCLUDE="fst_config.h")
target_compile_options(c128sim_fst PRIVATE -O1 -w)
target_link_libraries(c128sim_fst PUBLIC ZLIB::ZLIB)

c128sim_library(trace c128sim::nets c128sim::media c128sim_fst Threads::Threads)
if(C128SIM_SANITIZE)
  # GTKWave's library stores unaligned words on purpose, where the processor allows it.
  target_compile_options(c128sim_fst PRIVATE -fno-sanitize=alignment)
endif()
