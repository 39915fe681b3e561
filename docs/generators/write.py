"""Writes the pages of the manual that are generated."""

from pathlib import Path

import diagnostics
import keys
import rules

if __name__ == "__main__":
    for module in (keys, diagnostics, rules):
        (Path(__file__).parent.parent / f"{module.__name__}.md").write_text(module.page(), "utf-8")
