"""The spec that stands behind a schedule which comes without one."""

import hashlib
import json
import re

from sldc.compiler.diagnostics import Log, ReadError
from sldc.compiler.reading.files import Files, Store
from sldc.compiler.reading.includes import load_tree
from sldc.compiler.reading.tree_text import scalar_text
from sldc.compiler.reading.yaml_tree import Mapping
from sldc.compiler.results.vocabulary import Attachment
from sldc.compiler.schedules.sheets import is_in_inches, title_of

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_HEAD = "# Written by `sldc design`, which leaves it alone once it is edited. Keep it beside its schedule.\n"
_SPEC = """sldc: 2
project: {{name: {name}{units}}}
design_code: {code}
{annex}structures:
  {structure}:
    service_life: {life}
    schedule: {{file: {file}}}
"""


def spec_for(file: str, content: bytes, title: str, code: str, annex: str | None, life: str) -> bytes:
    body = _SPEC.format(
        name=json.dumps(title_of(Attachment(file, content)) or title, ensure_ascii=False),
        units=", units: us" * is_in_inches(Attachment(file, content)),
        code=scalar_text(code),
        annex=f"national: {{annex: {scalar_text(annex.lower())}}}\n" if annex else "",
        structure=re.sub(r"\W+", "-", title.lower()).strip("-")[:40] or "members",
        life=scalar_text(life),
        file=scalar_text(file),
    )
    return f"{_HEAD}{_seal(body)}{body}".encode()


def is_as_written(content: bytes) -> bool:
    text = content.decode(errors="replace").replace("\r\n", "\n").removeprefix(_HEAD)
    seal, _, body = text.partition("\n")
    return f"{seal}\n" == _seal(body)


def structures_in(name: str, content: bytes, store: Store) -> list[str]:
    """An error is left for the run to report."""
    try:
        _, structures = load_tree(name, content, Files(store), Log()).entries.get("structures", (None, None))
    except ReadError:
        return []
    return list(structures.entries) if isinstance(structures, Mapping) else []


def _seal(body: str) -> str:
    return f"# {hashlib.sha256(body.encode()).hexdigest()[:8]}\n"
