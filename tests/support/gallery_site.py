"""Read a built site, and run what it offers for download."""

import json
import os
import subprocess
import sys

from bs4 import BeautifulSoup

# Runs each script, or each notebook's cells, in a namespace of its own.
_DRIVER = """
import contextlib, io, json, sys
from matplotlib import pyplot
results = {}
for path in sys.argv[1:]:
    with open(path, encoding="utf-8") as file:
        sources = [file.read()]
    if path.endswith(".ipynb"):
        cells = json.loads(sources[0])["cells"]
        sources = [cell["source"] for cell in cells if cell["cell_type"] == "code"]
    namespace = {"__name__": "__main__"}
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        for source in sources:
            exec(compile(source, path, "exec"), namespace)
    results[path] = [printed.getvalue().splitlines(), len(pyplot.get_fignums())]
    pyplot.close("all")
print(json.dumps(results))
"""


def read_page(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def text_of(element):
    return " ".join(element.get_text().split())


def texts(page, selector):
    return [text_of(element) for element in page.select(selector)]


def rows(table):
    return [texts(row, "td") for row in table.select("tbody tr")]


def download(site, name):
    (path,) = (site / "_downloads").glob(f"*/{name}")
    return path


def run_downloads(site, names, folder):
    """The lines that each file prints and the number of figures that it draws, run in `folder`."""
    for name in names:
        (folder / name).write_bytes(download(site, name).read_bytes())
    done = subprocess.run(
        [sys.executable, "-c", _DRIVER, *names],
        cwd=folder,
        env={**os.environ, "MPLBACKEND": "agg"},
        capture_output=True,
        encoding="utf-8",
    )
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)
