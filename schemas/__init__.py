"""The spec language and the JSON Schemas of specs and results."""
