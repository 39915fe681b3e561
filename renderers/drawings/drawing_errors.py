"""WeasyPrint leaves out an image that it cannot draw, and says so only to a log."""

import contextlib
import io
import logging
import re
from collections.abc import Iterator
from typing import Any


def weasyprint_or_none() -> Any:
    """None without Pango."""
    try:
        # It prints its own advice before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint


class _Collector(logging.Handler):
    def __init__(self, messages: list[str]) -> None:
        super().__init__(logging.ERROR)
        self._messages = messages

    def emit(self, record: logging.LogRecord) -> None:
        # An image that is not embedded is refused on purpose.
        if re.match(r"Failed to (render SVG image|load image at .data:)", record.getMessage()):
            self._messages.append(record.getMessage())


@contextlib.contextmanager
def lost_images() -> Iterator[list[str]]:
    messages: list[str] = []
    logger, collector = logging.getLogger("weasyprint"), _Collector(messages)
    level, is_disabled = logger.level, logger.disabled
    logger.addHandler(collector)
    logger.setLevel(logging.ERROR)
    logger.disabled = False
    try:
        yield messages
    finally:
        logger.removeHandler(collector)
        logger.setLevel(level)
        logger.disabled = is_disabled
