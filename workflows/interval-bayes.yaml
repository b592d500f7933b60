# For a marine well with no density or sonic log. It needs gamma ray, resistivity, a few porosities, and a table of
# interval velocities from seismic by top and base, all with depths below the sea floor:
#   clathra run interval-bayes logs.csv porosity.csv velocities.csv --set water-depth=900 --set seafloor-temperature=5 --set bsr=250
version: 1
title: Resistivity with seismic interval velocities, as Sava and others
steps:
  - id: clay
    use: clay-volume
    # Textbook readings, because percentiles would call the cleanest twentieth of a well that is all mud a sand.
    set: {gr-clean: 15, gr-clay: 120}
  - id: density
    use: bulk-density
    set: {rho-water: 1.03}
  - id: site
    use: stability-zone
    in: {rhob: density.rhob}
  - id: water
    use: rw-salinity
    in: {temperature: site.temperature, pore_pressure: site.pore_pressure}
  - id: hydrate
    use: hydrate-bayes
    in: {vclay: clay.vclay, pressure: site.pressure, rw: water.rw}
    set: {vp-intervals: true}
outputs: [hydrate.sh, hydrate.sh_sd, hydrate.sh_low, hydrate.sh_high, hydrate.free_gas, hydrate.vp_brine,
          hydrate.rt_brine, clay.vclay, water.rw, site.p_stable, hydrate.flag]
