"""Work that spans many checks: design of mixes, clauses, calibration, comparison and cost."""
