"""What the autograder's two scripts run: `python -m heatmark.gradescope check|grade ROOT`."""

import sys
from pathlib import Path

from heatmark.errors import InputError
from heatmark.gradescope.run import check_image, grade_submission

if __name__ == "__main__":
    action, root = sys.argv[1:]
    try:
        {"check": check_image, "grade": grade_submission}[action](Path(root))
    except InputError as error:
        sys.exit(f"Error: {error}")
