"""A project's files as they were in a git revision."""

import posixpath
import subprocess
from pathlib import Path

from sldc.compiler.diagnostics import ReadError, excerpt
from sldc.compiler.reading.files import outside, too_large, unreadable


class Revision:
    def __init__(self, spec_folder: Path, revision: str) -> None:
        self._folder = spec_folder
        commit = self._git("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
        if commit is None:
            message = f"git knows no revision `{excerpt(revision)}` here"
            raise ReadError("revision", message, "check its name; in CI, fetch the history first")
        self._commit = commit.decode().strip()
        self._prefix = (
            (self._git("rev-parse", "--show-prefix") or b"").decode(errors="replace").rstrip("\r\n")
        )

    def has(self, name: str) -> bool:
        return self._git("cat-file", "-e", self._object(name)) is not None

    def read(self, name: str, limit: int) -> bytes:
        size = self._git("cat-file", "-s", self._object(name))
        if size is not None and int(size) > limit:
            raise too_large(f"`{excerpt(name)}`", limit)
        content = self._git("cat-file", "blob", self._object(name))
        if content is None:
            raise unreadable(name, "it is not in that revision")
        return content

    def _object(self, name: str) -> str:
        path = posixpath.normpath(posixpath.join(self._prefix, name))
        if path.split("/")[0] == "..":
            raise outside(name)
        return f"{self._commit}:{path}"

    def _git(self, *arguments: str) -> bytes | None:
        try:
            done = subprocess.run(["git", *arguments], cwd=self._folder, capture_output=True, check=False)
        except OSError as error:
            raise ReadError("revision", "git cannot be run", "install it, or compare two files") from error
        return done.stdout if done.returncode == 0 else None
