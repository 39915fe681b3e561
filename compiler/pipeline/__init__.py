"""The stages from a spec's bytes to its compiled results."""
