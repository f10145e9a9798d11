import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from support.gallery_site import read_page

from heatmark.bank.location import BUILTIN_BANK


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The site that HEATMARK_SITE names, or else one that is built from a copy of docs/."""
    if built := os.environ.get("HEATMARK_SITE"):
        return Path(built).resolve()
    work = tmp_path_factory.mktemp("site")
    generated = shutil.ignore_patterns("gallery", "_build")
    shutil.copytree(BUILTIN_BANK / "docs", work / "docs", ignore=generated)
    command = [sys.executable, "-m", "sphinx", "-q", "-W", "docs", "html"]
    done = subprocess.run(command, cwd=work, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return work / "html"


@pytest.fixture(scope="session")
def article(site):
    """A page's main text, by the page's name."""
    return cache(lambda name: read_page(site / f"{name}.html").article)
