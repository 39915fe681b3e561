"""The typed project: names resolved, inheritance applied."""
