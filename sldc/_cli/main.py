"""The commands and their options. Each imports its work only when it runs, so that help is instant."""

import gc
import glob
import os
import sys
from pathlib import Path
from typing import Any

import click

from sldc._cli import console, flags
from sldc._cli.status import UNFINISHED, WRONG_INPUT
from sldc.compiler.diagnostics import InputError
from sldc.compiler.version import VERSION


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(VERSION, prog_name="sldc")
def cli() -> None:
    """The service-life design compiler.

    Exit status: 0 all limit states hold; 1 one fails, a finding of the review is open, or a requirement
    is not met; 2 the spec or the command is wrong; 3 the tool could not finish.
    """


@cli.command()
@click.argument("file", type=flags.PATH)
@click.option("--code", help="The design code, such as eurocode, aci318 or aashto.")
@click.option("--annex", help="A national annex to the Eurocode, such as de.")
@click.option("--life", metavar="YEARS", help="The service life.")
@click.option("--out", type=flags.PATH, help="Output folder. The default is build/<file name>.")
@click.option("--write", is_flag=True, help="Replace each `auto` in the spec with the chosen value.")
@flags.strict
@flags.jobs
@flags.gate_options
def design(**options: Any) -> int:
    """Choose covers and concretes, for a spec or for a schedule of members in CSV or XLSX."""
    from sldc._cli import designing

    return designing.design(**options)


@cli.command()
@flags.specs
@click.option("--out", type=flags.PATH, help="Output folder. The default is build/<spec name>.")
@click.option(
    "--format",
    "formats",
    default="html,pdf,json,md",
    show_default=True,
    callback=flags.build_formats,
    help=f"Any of {', '.join(flags.FORMATS)}; or all.",
)
@flags.strict
@flags.jobs
@flags.gate_with_overrides
def build(**options: Any) -> int:
    """Check specs, and write their reports, results and clauses."""
    from sldc._cli import verifying

    return verifying.build(**options)


@cli.command()
@click.argument("specs", nargs=-1, type=flags.PATH, metavar="SPECS...")
@flags.output_format("text", "json", "junit", "sarif", "github", "gitlab", "markdown")
@flags.strict
@flags.jobs
@click.option("--quiet", "-q", is_flag=True, help="List only the checks that do not pass.")
@click.option(
    "--skip-other-files",
    is_flag=True,
    help="For a git hook: check the specs among these files, and the specs that read the others.",
)
@flags.gate_with_overrides
def check(**options: Any) -> int:
    """Check specs, and print the results."""
    if not (options["specs"] or options["skip_other_files"]):
        raise click.UsageError("Missing argument 'SPECS...'.")
    from sldc._cli import verifying

    return verifying.check(**options)


@cli.command()
@click.argument("spec", type=flags.PATH)
@click.argument("wanted", metavar="CHECK")
@flags.gate_with_overrides
def explain(**options: Any) -> int:
    """Show one check's inputs and steps, and what would make it pass.

    CHECK is its id, a part of the id that fits one check, or its number in the report, such as C12.
    """
    from sldc._cli import verifying

    return verifying.explain(**options)


@cli.command()
@click.argument("spec", type=flags.PATH)
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY=VALUES",
    callback=flags.pairs,
    help='A key with a list, "KEY=40,50,65 mm", or with start:stop:step, "KEY=40:80:10 mm". Once or twice.',
)
@click.option("--check", "checks", multiple=True, metavar="CHECK", help="Follow only these checks.")
@flags.output_format("text", "csv", "json")
@flags.plot
@flags.gate_with_overrides
def sweep(**options: Any) -> int:
    """Check a spec at each of several values of one or two keys. The spec is never edited."""
    from sldc._cli import sweeping

    return sweeping.sweep(**options)


@cli.command()
@click.argument("spec", type=flags.PATH)
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="The port; 0 takes any free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@flags.gate_options
def serve(**options: Any) -> int:
    """Open the workbench: a live report, with sliders to try other values. The spec is never edited."""
    from sldc._cli import serving

    return serving.serve(**options)


@cli.command()
@click.argument("files", nargs=-1, required=True, type=flags.PATH, metavar="[OLD] NEW")
@click.option("--rev", "revision", help="Compare NEW with itself in this git revision.")
@flags.output_format("text", "markdown")
@click.option(
    "--fail-on",
    type=click.Choice(("failure", "regression", "never")),
    default="failure",
    show_default=True,
    help="Exit with 1 if NEW fails, or only if something got worse or is newly excused.",
)
@flags.gate_options
def diff(files: tuple[Path, ...], **options: Any) -> int:
    """Compare two specs or results files, or one with a git revision."""
    if len(files) != (2 if options["revision"] is None else 1):
        raise click.UsageError("give two files, or one file and --rev")
    from sldc._cli import comparing

    return comparing.diff(files[0] if len(files) == 2 else None, files[-1], **options)


@cli.command()
@click.argument("path", type=flags.PATH, default="spec.yaml")
@click.option(
    "--template",
    type=click.Choice(("eurocode-building", "us-bridge", "marine")),
    default="eurocode-building",
    show_default=True,
)
@click.option(
    "--ci",
    type=click.Choice(("github", "gitlab")),
    help="Also write a CI job; for a spec that exists, only that.",
)
def init(**options: Any) -> int:
    """Write a commented spec to start from. Nothing is overwritten."""
    from sldc._cli import starting

    return starting.init(**options)


@cli.command()
@flags.specs
def migrate(**options: Any) -> int:
    """Rewrite specs and their includes as format 2, and list the findings that are open."""
    from sldc._cli import migrating

    return migrating.migrate(**options)


@cli.command()
@click.argument(
    "kind", type=click.Choice(("spec", "include", "requirements", "grid", "results")), default="spec"
)
@click.option("--out", type=flags.PATH, help="Write it to this file.")
def schema(**options: Any) -> int:
    """Print the JSON Schema of specs or of another kind of file, for editors."""
    from sldc._cli import starting

    return starting.schema(**options)


@cli.command()
@click.argument("name", required=False)
def methods(**options: Any) -> int:
    """List the methods and their inputs, or describe one."""
    from sldc._cli import starting

    return starting.methods(**options)


@cli.command()
@click.argument("name", required=False)
@click.option("--file", type=flags.PATH, help="Also read the codes of this spec, or of this file of codes.")
def codes(**options: Any) -> int:
    """List the deemed-to-satisfy codes, or print the tables of one."""
    from sldc._cli import listing

    return listing.codes(**options)


@cli.command()
@click.argument("grid", type=flags.PATH)
@flags.output_format("yaml", "json")
def calibrate(**options: Any) -> int:
    """Derive partial factors for a grid of chloride cases."""
    from sldc._cli import deriving

    return deriving.calibrate(**options)


@cli.command()
@click.argument("files", nargs=-1, required=True, type=flags.PATH)
@click.option("--exposure", help='The time of exposure, such as "365 days", unless the file gives it.')
@click.option("--initial", help='The initial content, such as "0.085 % concrete", unless the file gives it.')
@click.option(
    "--skip", type=click.IntRange(0), default=1, show_default=True, help="Outer points to leave out."
)
@click.option("--depth-column", help="The heading of the depths.")
@click.option("--chloride-column", help="The heading of the contents.")
@click.option("--depth-unit", help="Where the file gives none.")
@click.option("--chloride-unit", help="Where the file gives none.")
@click.option("--core", "cores", multiple=True, help="Fit only this core; may be repeated.")
@click.option("--sheet", help="The worksheet of an XLSX file.")
@flags.plot
@flags.output_format("yaml", "json", "csv")
def fit(**options: Any) -> int:
    """Fit chloride profiles in CSV or XLSX files, as in ASTM C1556."""
    from sldc._cli import fitting

    return fitting.fit(**options)


@cli.command()
@click.argument("spec", type=flags.PATH)
@click.option("--top", type=click.IntRange(1), default=10, show_default=True, help="Designs to list.")
@flags.plot
@flags.output_format("text", "json")
@flags.max_work_limit
def optimize(**options: Any) -> int:
    """List the cheapest designs that pass. The spec is never edited."""
    from sldc._cli import deriving

    return deriving.optimize(**options)


def run(arguments: list[str]) -> int:
    """Whatever goes wrong, the status is never 0, and never the 1 of a failed limit state."""
    try:
        return int(cli.main(arguments, "sldc", standalone_mode=False) or 0)
    except click.UsageError as error:
        error.show()
        return error.exit_code
    except click.ClickException as error:
        console.err([f"sldc: error: {error.message}"])
        return error.exit_code
    except InputError as error:
        console.err([f"sldc: error: {error}"])
        return WRONG_INPUT
    except (click.Abort, KeyboardInterrupt):
        console.err(["sldc: interrupted"])
    except Exception as error:
        if os.environ.get("SLDC_DEBUG"):
            raise
        console.err(
            [f"sldc: could not finish: {type(error).__name__}: {error}", "Set SLDC_DEBUG=1 to see where."]
        )
    return UNFINISHED


def main() -> None:
    # The arrays are small: threads in the linear algebra would only fight the worker processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    arguments = sys.argv[1:]
    # Nearly everything made lives until the end.
    gc.set_threshold(3_000_000 if arguments[:1] in (["check"], ["build"], ["design"]) else 200_000, 50, 100)
    _keep_freed_memory()
    if os.name == "nt":  # its shells leave wildcards to the program
        arguments = [
            name for each in arguments for name in (sorted(glob.glob(each)) if "*" in each else []) or [each]
        ]
    status = run(arguments)
    gc.freeze()  # spares the last collection
    sys.exit(status)


def _keep_freed_memory() -> None:
    """glibc hands each large array back to the system, which costs a simulation a fifth of its time."""
    if sys.platform == "linux":
        import ctypes

        if set_option := getattr(ctypes.CDLL(None), "mallopt", None):
            set_option(-1, 256 << 20)  # M_TRIM_THRESHOLD
            set_option(-3, 32 << 20)  # M_MMAP_THRESHOLD
