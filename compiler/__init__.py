"""The compiler: YAML text to results and clauses."""
