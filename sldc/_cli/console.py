"""Output that survives a closed pipe and a console that is not UTF-8."""

import codecs
import contextlib
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TextIO

import click

from sldc.renderers.plain_text import printable

_ASCII = {
    "≥": ">=", "≤": "<=", "−": "-", "–": "-", "×": "x", "·": "*", "→": "->", "√": "sqrt", "∞": "inf",
    "°": "deg", "“": '"', "”": '"', "′": "'", "µ": "u",
}  # fmt: skip
_WORDS = re.compile(
    r"^(PASS|FAIL|WAIVED)\b|(?<=^  )(pass|FAIL|waived)\b|(?<=: )(error|warning)(?=\[)", re.MULTILINE
)
_POWER = re.compile("(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")  # spelled whole, or 10⁷ could become 107
_COLOURS = {"pass": "green", "fail": "red", "error": "red", "waived": "yellow", "warning": "yellow"}
_LEAST_FOR_PROGRESS = 150


def out(lines: Iterable[str]) -> None:
    _write_lines(sys.stdout, lines)


def err(lines: Iterable[str]) -> None:
    _write_lines(sys.stderr, lines)


def document(text: str) -> None:
    """Output for a program, which is UTF-8 whatever the console is."""
    with _tolerating_closure(sys.stdout):
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode(errors="replace"))
        sys.stdout.buffer.flush()


@contextlib.contextmanager
def progress_bar(noun: str, least: int = _LEAST_FOR_PROGRESS) -> Iterator[Callable[[int, int], None] | None]:
    """Drawn on a terminal only, and only once there is enough to wait for."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield None
        return
    with contextlib.ExitStack() as stack:
        bars: list[tuple[Any, Any]] = []

        def advance(done: int, total: int) -> None:
            if total >= least and not bars:
                from rich.console import Console
                from rich.progress import Progress

                # Without a refresh thread, it is safe to fork the workers.
                bar = stack.enter_context(
                    Progress(console=Console(stderr=True), transient=True, auto_refresh=False)
                )
                bars.append((bar, bar.add_task(noun, total=total)))
            for bar, task in bars:
                bar.update(task, completed=done, total=total, refresh=True)

        yield advance


def _write_lines(stream: TextIO, lines: Iterable[str]) -> None:
    text = printable("".join(f"{line}\n" for line in lines))
    with _tolerating_closure(stream):
        if "utf" not in (stream.encoding or "").lower():
            text = _POWER.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text)
        text = text.encode(stream.encoding or "ascii", "sldc-spell").decode(stream.encoding or "ascii")
        if stream.isatty() and "NO_COLOR" not in os.environ:
            text = _WORDS.sub(
                lambda word: click.style(word[0], fg=_COLOURS[word[0].lower()], bold=True), text
            )
        click.echo(text, stream, nl=False)


@contextlib.contextmanager
def _tolerating_closure(stream: TextIO) -> Iterator[None]:
    """A reader that stops early must not change the verdict."""
    try:
        yield
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if not isinstance(error, BrokenPipeError) and not (os.name == "nt" and error.errno == 22):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    greek = name.rpartition(" ")[2].lower() if name.startswith("GREEK") else ""
    return _ASCII.get(character) or plain or greek or "?", error.start + 1


codecs.register_error("sldc-spell", _spell)
