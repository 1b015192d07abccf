c128sim_program_test(cli c128sim::tape nlohmann_json::nlohmann_json)
