"""How one check is planned, worked and run."""
