c128sim_test(probes c128sim::machine)
