"""From bytes to located, validated values in base units."""
