"""Exit statuses. Of several, the highest is the worst."""

import click

HOLDS, FAILS, WRONG_INPUT, UNFINISHED = range(4)


class Refusal(click.ClickException):
    """The command is wrong in a way that has no place in a spec."""

    exit_code = WRONG_INPUT


class Unfinished(click.ClickException):
    exit_code = UNFINISHED
