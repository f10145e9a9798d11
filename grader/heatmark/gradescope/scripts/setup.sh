#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the image.
set -euo pipefail
umask 022
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")

if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y python3 python3-venv libseccomp2
fi

# An environment of its own: Gradescope's harness needs the system's Python as it is.
python3 -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --no-cache-dir \
    "$root"/source/heatmark-*.whl --requirement "$root/source/requirements.txt"

# A problem that cannot be graded here fails the build, before any student submits.
"$root/venv/bin/python" -I -m heatmark.gradescope check "$root"
