"""What the compiler hands to the renderers: plain, frozen data."""
