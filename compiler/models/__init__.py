"""Equations only, grouped by publication. Lengths in mm, times in years, stresses in MPa."""
