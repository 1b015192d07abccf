c128sim_test(z80_single_step c128sim::z80 nlohmann_json::nlohmann_json)
# The public cases are more than a gigabyte of JSON.
target_compile_options(test_z80_single_step PRIVATE -O1)
set_target_properties(test_z80_single_step PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
