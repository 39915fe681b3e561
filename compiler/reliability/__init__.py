"""Structural reliability for any limit state. Nothing here knows about concrete."""
