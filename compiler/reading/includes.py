"""A spec and the files it includes, as one tree."""

from sldc.compiler import limits
from sldc.compiler.decoding import decode
from sldc.compiler.diagnostics import Location, Log, ReadError
from sldc.compiler.reading import yaml_tree
from sldc.compiler.reading.files import Files, too_large
from sldc.compiler.reading.grammar import JUSTIFIED
from sldc.compiler.reading.shorthands import refuse_bare_bar_size
from sldc.compiler.reading.yaml_tree import Mapping, Scalar, Sequence

FORMATS = ("1", "2")  # that of the main spec holds for its includes too
# What an included file may hold. Entries merge by name, and no name may come twice.
SHARED = (
    "site",
    "zones",
    "mixes",
    "mitigation",
    "national",
    "scenario",
    "specification",
    "protections",
    "partial_factors",
    "acceptance",
    "requirements",
    "codes",
)


def load_tree(name: str, data: bytes, files: Files, log: Log) -> Mapping:
    """Raises ReadError if the main file, or an included one, cannot be read at all."""
    return _Loader(files, log).load(name, data, ())


class _Loader:
    def __init__(self, files: Files, log: Log) -> None:
        self._files, self._log = files, log
        self._bytes = self._nodes = 0

    def load(self, name: str, data: bytes, chain: tuple[str, ...]) -> Mapping:
        root = self._parse(name, data)
        _, listed = root.entries.pop("include", (None, Sequence(root.location)))
        for item in listed.items if isinstance(listed, Sequence) else [listed]:
            try:
                self._include(root, item, (*chain, name))
            except ReadError as error:
                error.location = error.location or item.location
                raise
        return root

    def _parse(self, name: str, data: bytes) -> Mapping:
        self._bytes += len(data)
        if self._bytes > limits.FILE_BYTES:
            raise too_large("the spec with its includes", limits.FILE_BYTES)
        text, guessed = decode(data)
        self._files.sources[name] = text
        if guessed:
            message = "this file is not UTF-8 and was read as Windows-1252"
            fix = "if accented names look wrong, save it as UTF-8"
            self._log.note("encoding", message, Location(name, 1, 1), fix)
        try:
            root = yaml_tree.parse(text, name, self._log)
        except ReadError:
            refuse_bare_bar_size(text, name)
            raise
        if not isinstance(root, Mapping):
            message = "the file is empty, or is not a mapping of keys to values"
            raise ReadError(
                "not-a-spec", message, "write its keys; `sldc init` writes a new spec", root.location
            )
        self._nodes += root.size
        if self._nodes > limits.NODES:
            message = f"the spec and its includes hold more than {limits.NODES:,} values"
            raise ReadError("limit", message, "split it into several specs")
        return root

    def _include(self, root: Mapping, item: yaml_tree.Node, chain: tuple[str, ...]) -> None:
        if not isinstance(item, Scalar) or item.is_null:
            raise ReadError("wrong-type", "`include` takes file names", "write `include: [a.yaml]`")
        name = self._files.resolve(item.text, chain[-1])
        if name in chain:
            cycle = " -> ".join((*chain, name))
            raise ReadError("include-cycle", f"the includes form a cycle: {cycle}", "remove one")
        if name in self._files.sources:
            return
        if len(chain) > limits.INCLUDE_DEPTH or len(self._files.sources) > limits.INCLUDES:
            message = f"more than {limits.INCLUDES} includes, or {limits.INCLUDE_DEPTH} in depth"
            raise ReadError("limit", message, "include fewer files, from the main spec")
        included = self.load(name, self._files.read(name, limits.FILE_BYTES), chain)
        for key, (location, node) in included.entries.items():
            if key == "sldc" and isinstance(node, Scalar) and node.text in FORMATS:
                continue
            if key not in SHARED or not isinstance(node, Mapping):
                fix = "an included file holds these mappings only: " + ", ".join(SHARED)
                self._log.error("unknown-key", f"`{key}` cannot be included", location, fix)
            else:
                self._merge(root, key, location, node)

    def _merge(self, root: Mapping, key: str, location: Location, addition: Mapping) -> None:
        own_location, own = root.entries.get(key, (location, Mapping(location)))
        if isinstance(own, Scalar) and own.is_null:
            own = Mapping(own_location)
        if not isinstance(own, Mapping):
            return  # validation reports it
        merged = Mapping(own.location)
        merged.entries = {**addition.entries, **own.entries}
        root.entries[key] = (own_location, merged)
        for name in addition.entries.keys() & own.entries.keys():
            if name == JUSTIFIED and isinstance(reasons := addition.entries[name][1], Mapping):
                self._merge(merged, name, location, reasons)
                continue
            message = f"`{key}.{name}` is also given at {addition.entries[name][0]}"
            self._log.error("repeated-key", message, own.entries[name][0], "remove or rename one")
