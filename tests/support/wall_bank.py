"""A private bank of two small problems, and synthetic solutions to them."""

RECORD = """
title = "Heat loss through a {shape}"
topic = "steady-conduction"
statement = "A {shape} of thickness `L` and conductivity `k` carries <b>heat</b>. Find `q`."

[inputs]
k = {{ value = 0.8, unit = "W/(m*K)", meaning = "conductivity", range = [0.3, 2.0] }}
L = {{ value = 0.2, unit = "m", meaning = "thickness", range = [0.1, 0.4] }}
dT = {{ value = 25, unit = "delta_degC", meaning = "temperature drop", range = [10, 40] }}

[answers]
q = {{ unit = "W/m^2", meaning = "heat flux", tolerance = "1%" }}
"""

SOLVER_MARK = "only_in_the_solver"
SOLVER = f'''
"""Steady conduction."""


def q(k: float, L: float, dT: float) -> float:
    r"""Fourier's law.

    .. math:: q = k \\Delta T / L
    """
    {SOLVER_MARK} = k * dT / L
    return {SOLVER_MARK}
'''


def write_bank(root):
    for folder in ("corpus", "reference"):
        (root / folder).mkdir(parents=True)
    for shape in ("wall", "roof"):
        (root / f"corpus/{shape}.toml").write_text(RECORD.format(shape=shape), encoding="utf-8")
        (root / f"reference/{shape}.py").write_text(SOLVER, encoding="utf-8")
    return root


def solution(wall="k * dT / L", roof="k * dT / L", *, first="pass"):
    """`first` runs at the start of every call of `wall`."""
    return (
        f"import time\n\ndef wall(k, L, dT):\n    {first}\n    return {wall}\n\n"
        f"def roof(k, L, dT):\n    return {roof}\n"
    ).encode()


RIGHT = solution()
HALF_RIGHT = solution(roof="k * dT * L")
ENDLESS = solution(first="while True: pass")


def slow(seconds):
    """Right, but its first call sleeps."""
    return (
        solution(first="time.sleep(naps.pop() if naps else 0)") + f"naps = [{seconds}]\n".encode()
    )
