"""Chooses what a spec leaves to `auto`, by running its checks and its review."""
