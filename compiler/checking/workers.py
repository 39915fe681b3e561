"""Worker processes: how many there may be, and that none outlives its parent."""

import contextlib
import math
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH = 25
_FIRST_BATCH = 5
_items: Sequence[Any] = ()
_NO_GUARD = (
    "the worker processes could not start. Where Python starts them afresh, as on Windows and macOS, a "
    'script that passes `jobs` must keep its work under `if __name__ == "__main__":`. Or use `jobs=1`'
)


def usable_cores(root: Path = Path("/")) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(min([cores, *map(math.ceil, _quotas(root))]), 1)


def starts_quickly() -> bool:
    import multiprocessing

    return multiprocessing.get_start_method() == "fork"


def in_turn(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[list[Result]]:
    for start in range(0, len(items), _BATCH):
        yield [function(item) for item in items[start : start + _BATCH]]


def in_workers(
    function: Callable[[Item], Result], items: Sequence[Item], jobs: int, are_slow: bool = False
) -> Iterator[list[Result]]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    if multiprocessing.current_process().daemon:  # a worker of the caller's own pool may have no children
        yield from in_turn(function, items)
        return
    first, size = (0, 1) if are_slow else (_FIRST_BATCH, _BATCH)
    # The first batch loads the methods and draws the points, which forked workers then share.
    yield from in_turn(function, items[:first])
    starts = range(first, len(items), size)
    if multiprocessing.get_start_method() != "fork":
        _try_a_worker()
    workers = min(jobs, len(starts), 61)  # Windows allows no more
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(items,))
    try:
        yield from pool.map(partial(_work_batch, function, size), starts)
    finally:
        pool.shutdown(cancel_futures=True)


@cache
def _try_a_worker() -> None:
    """With nothing to hand over: sending the items to a worker that died at its start blocks for ever."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    try:
        with ProcessPoolExecutor(1) as pool:
            pool.submit(int).result()
    except BrokenExecutor:
        raise RuntimeError(_NO_GUARD) from None


def _quotas(root: Path) -> Iterator[float]:
    """In cores, from each control group that the process is in. Version 1 keeps them in two files."""
    groups = [""]
    with contextlib.suppress(OSError):
        groups += [line.rpartition(":/")[2] for line in (root / "proc/self/cgroup").read_text().splitlines()]
    for group in {each for name in groups for each in (Path(name), *Path(name).parents)}:
        for folder, names in (("", ["cpu.max"]), ("cpu", ["cpu.cfs_quota_us", "cpu.cfs_period_us"])):
            with contextlib.suppress(OSError, ValueError, ZeroDivisionError):  # no quota is `max`, or −1
                texts = ((root / "sys/fs/cgroup" / folder / group / name).read_text() for name in names)
                quota, period = map(int, " ".join(texts).split())
                if quota > 0:
                    yield quota / period


def _start_worker(items: Sequence[Any]) -> None:
    global _items
    _items = items
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work_batch(function: Callable[[Any], Result], size: int, start: int) -> list[Result]:
    return [function(item) for item in _items[start : start + size]]
