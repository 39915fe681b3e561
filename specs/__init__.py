"""The built-in library: code tables, zone presets and clause wording."""
