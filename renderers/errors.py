"""How a renderer says that it cannot finish."""


class RenderError(Exception):
    """An output cannot be made on this machine. The message says what to do."""
