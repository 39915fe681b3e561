"""The files that a spec may read: those inside its project's folder."""

import hashlib
import os
import posixpath
import stat
from pathlib import Path, PureWindowsPath
from typing import Protocol

from sldc.compiler import limits
from sldc.compiler.diagnostics import ReadError, excerpt


class Store(Protocol):
    """Where files come from. Names are relative to the main spec's folder, with `/`."""

    def read(self, name: str, limit: int) -> bytes: ...


class Folder:
    """Files on disk, confined to the git root or, outside git, to the spec's folder."""

    def __init__(self, spec_folder: Path) -> None:
        self._base = spec_folder.resolve()
        self.root = git_root(self._base) or self._base

    def read(self, name: str, limit: int) -> bytes:
        try:
            path = (self._base / name).resolve()
            if not path.is_relative_to(self.root) or ".git" in map(
                str.casefold, path.relative_to(self.root).parts
            ):
                raise outside(name)
        except (OSError, RuntimeError, ValueError) as error:
            raise unreadable(name, "the path cannot be followed") from error
        return read_file(path, name, limit)


class Memory:
    """Files handed over by a program."""

    def __init__(self, files: dict[str, bytes]) -> None:
        self._files = {posixpath.normpath(name): data for name, data in files.items()}

    def read(self, name: str, limit: int) -> bytes:
        if name not in self._files:
            raise unreadable(name, "it is not among the files given")
        return within_limit(self._files[name], name, limit)


class Files:
    """Reads each file once, and remembers what was read for diagnostics and for the input hash."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._contents: dict[str, bytes] = {}
        self.sources: dict[str, str] = {}

    @staticmethod
    def resolve(name: str, relative_to: str) -> str:
        if PureWindowsPath(name).anchor or "://" in name:
            raise outside(name)
        joined = posixpath.join(posixpath.dirname(relative_to), name.replace("\\", "/"))
        return posixpath.normpath(joined)

    def read(self, name: str, limit: int = limits.ATTACHMENT_BYTES) -> bytes:
        if name not in self._contents:
            self._contents[name] = self._store.read(name, limit)
            if sum(map(len, self._contents.values())) > limits.ALL_ATTACHMENT_BYTES:
                del self._contents[name]
                raise too_large("the spec's files together", limits.ALL_ATTACHMENT_BYTES)
        return self._contents[name]

    def digest(self) -> str:
        """Text is hashed as decoded, so a checkout with other line ends has the same hash."""
        parts = [text.encode() for text in self.sources.values()]
        parts += [data for name, data in sorted(self._contents.items()) if name not in self.sources]
        return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


def git_root(folder: Path) -> Path | None:
    return next((place for place in (folder, *folder.parents) if (place / ".git").exists()), None)


def read_file(path: Path, name: str, limit: int) -> bytes:
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):  # a pipe or a device could block for ever
            raise unreadable(name, "it is not an ordinary file")
        with path.open("rb") as file:
            return within_limit(file.read(limit + 1), name, limit)
    except OSError as error:
        raise unreadable(name, (error.strerror or "read error").lower()) from error


def within_limit(data: bytes, name: str, limit: int) -> bytes:
    if len(data) > limit:
        raise too_large(f"`{excerpt(name)}`", limit)
    return data


def too_large(what: str, limit: int) -> ReadError:
    return ReadError("limit", f"{what} is larger than {limit / 1e6:g} MB", "split it or trim it")


def outside(name: str) -> ReadError:
    return ReadError(
        "outside-project",
        f"`{excerpt(name)}` lies outside the project's folder",
        "copy the file into the project (the git root, else the spec's folder); use a relative path",
    )


def unreadable(name: str, reason: str) -> ReadError:
    return ReadError(
        "file",
        f"cannot read `{excerpt(name)}`: {reason}",
        "check the path; within a spec, a path is relative to the file that names it",
    )
