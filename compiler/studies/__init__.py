"""Work that spans many checks: design of mixes, calibration, comparison and cost."""
