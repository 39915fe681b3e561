"""Lists the packages, which setuptools cannot find by itself: they lie in five folders, under one name."""

from pathlib import Path

from setuptools import setup

packages = [
    ".".join(("sldc", *marker.parent.parts[folder == "sldc" :]))
    for folder in ("sldc", "compiler", "renderers", "schemas", "specs")
    for marker in Path(folder).rglob("__init__.py")
]
setup(packages=sorted(set(packages)))
