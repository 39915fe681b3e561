"""The design report, as HTML and PDF."""
