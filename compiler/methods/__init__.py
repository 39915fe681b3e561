"""Each method turns a face or an element into a check."""
