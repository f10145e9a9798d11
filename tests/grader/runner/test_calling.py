"""Argument styles, return styles, and what a student reads when a call goes wrong."""

import pytest
from support.runner_jobs import AREA, RIGHT_AREA, WARMING, assert_right, job

PINT = "import pint\nureg = pint.UnitRegistry()\nQ_ = ureg.Quantity\n"
IMPORTS = """\
import collections, dataclasses, decimal, fractions, functools, math, types, typing
import numpy as np
"""


def returning(expression, *, before=""):
    body = f"def area(width, length):\n    A = width / 100 * length\n    return {expression}\n"
    return job(IMPORTS + PINT + before + "\n" + body)


@pytest.mark.parametrize(
    "code",
    [
        RIGHT_AREA,
        "def area(count, length, width): return width * length / 100 * (type(count) is int)",
        "def area(**given): return given['width'] * given['length'] / 100",
        "def area(width, **rest): return width * rest['length'] / 100",
        "def area(length, /, *, width): return width * length / 100",
        "def area(width, length, scale=100): return width * length / scale",
        "def area(width=1.0, length=1.0): return width * length / 100",
        "def area(width: 'in cm', length: float) -> float: return width * length / 100",
        "area = lambda width, length: width * length / 100",
        "import functools\narea = functools.partial(lambda k, width, length: width*length/k, 100)",
        "import functools\n@functools.cache\n" + RIGHT_AREA,
        "def logged(f):\n    def call(*a, **k): return f(*a, **k)\n    return call\n@logged\n"
        + RIGHT_AREA,
    ],
)
def test_argument_styles(runner, code):
    assert_right(runner.run(job(code)))


@pytest.mark.parametrize(
    ("before", "annotation"),
    [
        ("", "pint.Quantity"),
        ("", "ureg.Quantity"),
        ("", "Q_"),
        ("", "'Q_'"),
        ("", "'pint.Quantity'"),
        ("from pint import Quantity as Length", "Length"),
        ("from typing import Optional", "Optional['Q_']"),
        ("from typing import Annotated", "Annotated[pint.Quantity, 'cm']"),
        ("from typing import NewType\nLength = NewType('Length', pint.Quantity)", "Length"),
        ("if False:\n    from pint import Quantity", "'Quantity'"),
        ("Length = pint.Quantity | None", "Length"),
    ],
)
@pytest.mark.parametrize("future", ["", "from __future__ import annotations\n"])
def test_annotated_parameter_gets_a_quantity_of_the_students_registry(
    runner, future, before, annotation
):
    function = f"def area(width: {annotation}, length): return (width + 0*ureg.m) * length * ureg.m"
    assert_right(runner.run(job(f"{future}{PINT}{before}\n{function}")))


def test_quantities_without_a_registry_of_ones_own(either):
    code = """
        from pint import Quantity
        def area(**given: Quantity):
            return (given["width"] + Quantity(0, "m")) * given["length"]
    """
    assert_right(either.run(job(code)))


def test_registry_in_another_file(runner):
    code = """
        import pint, units
        def area(width: pint.Quantity, length: pint.Quantity):
            return (width + 0 * units.ureg.m) * length
    """
    assert_right(runner.run(job({"main.py": code, "units.py": PINT})))


@pytest.mark.parametrize(
    "expression",
    [
        "{'A': A, 'unknown': 'text', 3: None}",
        "(A,)",
        "[A]",
        "collections.namedtuple('R', 'side A')(1.0, A)",
        "dataclasses.make_dataclass('R', ['side', 'A'])(1.0, A)",
        "types.SimpleNamespace(A=A)",
        "np.float64(A)",
        "np.array(A)",
        "{'A': np.array([[A]])}",
        "decimal.Decimal(A)",
        "fractions.Fraction(A)",
        "Q_(A, 'm**2').to('ft**2')",
        "Q_(np.array([A * 1e4]), 'cm**2')",
        "Q_(decimal.Decimal(A), 'm**2')",
        "pint.Quantity(A * 1e6, 'mm**2')",
    ],
)
def test_return_styles(runner, expression):
    assert_right(runner.run(returning(expression)))


@pytest.mark.parametrize(
    "expression",
    [
        "sympy.Float(A, 17)",
        "sympy.sqrt(sympy.Rational(A) ** 2 * 2) / sympy.sqrt(2)",
        "sympy.Matrix([A])",
        "pandas.Series({'A': A})",
    ],
)
def test_sympy_and_pandas_values(runner, expression):
    assert_right(runner.run(returning(expression, before="import sympy, pandas")))


@pytest.mark.parametrize(
    "expression",
    [
        "T_0.m + rise.m, rise.m",
        "np.array([T_0.m + rise.m, rise.m])",
        "T_0 + rise, rise",
        "(T_0 + rise).to('K'), rise.to('K')",
        "{'change': rise.to('delta_degF'), 'T_end': (T_0 + rise).to('degF')}",
    ],
)
def test_two_answers_and_temperatures(runner, expression):
    code = f"{IMPORTS}{PINT}def warming(T_0: Q_, rise: Q_): return {expression}"
    assert_right(runner.run(job(code, WARMING)), "warming")


def test_a_reading_and_a_difference_are_not_taken_for_each_other(runner):
    code = PINT + "def warming(): return Q_(25, 'delta_degC'), Q_(5, 'degC')"
    call = runner.run(job(code, WARMING)).tasks["warming"].practice[0]
    assert call.values == {}
    assert "is a temperature difference" in call.refused["T_end"]
    assert "needs a difference" in call.refused["change"]


def test_a_degree_inside_a_compound_unit_is_a_difference(runner):
    code = PINT + "def warming(): return {'h': Q_(5, ureg.W / ureg.m**2 / ureg.degF)}"
    call = runner.run(job(code, WARMING)).tasks["warming"].practice[0]
    assert call.values == {"h": pytest.approx(9.0)}


@pytest.mark.parametrize(
    ("expression", "reason"),
    [
        ("math.nan", "`A` is NaN"),
        ("-np.inf", "`A` is infinite"),
        ("decimal.Decimal('NaN')", "`A` is NaN"),
        ("10**400", "too large"),
        ("Q_(1e308, 'km**2')", "is infinite"),
        ("True", "`A` is True, not a number"),
        ("np.array([A > 0])", "is True, not a number"),
        ("np.float64(A) > 0", "is True, not a number"),
        ("complex(A)", "complex number"),
        ("Q_(np.complex128(A), 'm**2')", "complex number"),
        ("None", "returned None"),
        ("{'A': None}", "`A` is None"),
        ("str(A)", "is text"),
        ("Q_(A, 'kg')", "wrong dimension: it is in kilogram"),
        ("Q_(A)", "wrong dimension"),
        ("type('Any', (), {'__eq__': lambda *_: True, '__float__': lambda _: A})()", "type `Any`"),
        ("np.ma.masked", "masked"),
        ("(A, A)", "returned 2 values, but the problem asks for one: `A`"),
        ("{'A': np.ones(3)}", "holds 3 values"),
        ("{'a': A}", "`a` is. Did you mean `A`?"),
        ("{}", "not among the returned names"),
    ],
)
def test_refused_values(runner, expression, reason):
    task = runner.run(returning(expression)).tasks["area"]
    assert task.status == "graded"
    assert task.practice[0].values == {}
    assert reason in task.practice[0].refused["A"]


@pytest.mark.parametrize(
    ("expression", "reason"), [("sympy.Symbol('x')", "has symbols"), ("sympy.I * A", "complex")]
)
def test_refused_sympy_values(runner, expression, reason):
    task = runner.run(returning(expression, before="import sympy")).tasks["area"]
    assert reason in task.practice[0].refused["A"]


def test_a_float_that_equals_everything_is_only_its_value(runner):
    outcome = runner.run(returning("type('F', (float,), {'__eq__': lambda *_: True})(9)"))
    value = outcome.tasks["area"].practice[0].values["A"]
    assert (type(value), value) == (float, 9.0)


@pytest.mark.parametrize(
    ("step", "kept"), [("Q_(30, 'cm')", {"side": 0.3}), ("Q_(1, 's')", {}), ("math.nan", {})]
)
def test_a_bad_step_is_dropped(runner, step, kept):
    call = runner.run(returning(f"dict(A=A, side={step})")).tasks["area"].practice[0]
    assert (call.values, call.refused) == (pytest.approx({"A": 2.0, **kept}), {})


def test_an_exception_shows_the_students_own_line(either):
    code = """\
        import fractions
        def ratio(x):
            return fractions.Fraction(1, x)
        def area(count):
            return ratio(count - 3)
    """
    task = either.run(job({"my work.py": code})).tasks["area"]
    assert task.practice[0].error == (
        "my work.py, line 3 (`return fractions.Fraction(1, x)`): ZeroDivisionError: Fraction(1, 0)."
    )
    assert task.secret[0].values == {"A": -1.0}


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("return lenght", "Did you mean `length`?"),
        ("return input()", "calls input()"),
        ("exit()", "calls exit()"),
        ("return area(length)", "keeps calling itself"),
        ("raise KeyboardInterrupt", "KeyboardInterrupt"),
        ("raise type('Odd', (Exception,), {'__str__': None})()", "Odd"),
        ("raise ValueError('\\x1b[2J\\ud800' * 10**5)", "ValueError: \ufffd[2J\ufffd"),
    ],
)
def test_errors_in_a_call(runner, body, text):
    task = runner.run(job(f"def area(length):\n    {body}")).tasks["area"]
    assert "solution.py, line 2" in task.practice[0].error
    assert text in task.practice[0].error


def test_misspelt_parameter(runner):
    task = runner.run(job("def area(width, Lenght): return 1")).tasks["area"]
    assert task.status == "error"
    assert "`Lenght`, which is not an input. Did you mean `length`?" in task.message


def test_misspelt_parameter_with_a_default(runner):
    outcome = runner.run(job("def area(width, lenght=4): return 1"))
    assert "kept its default value. Did you mean `length`?" in outcome.for_student[0]


def test_misspelt_function(runner):
    outcome = runner.run(job(RIGHT_AREA + "def warmnig(): pass", AREA, WARMING))
    assert_right(outcome)
    assert outcome.tasks["warming"].status == "missing"
    assert "has `warmnig`. Did you mean `warming`?" in outcome.tasks["warming"].message


def test_printing_is_kept_from_practice_calls_alone(either):
    code = """
        import sys
        sys.stdout.reconfigure(encoding="utf-8")
        print("top level")
        def area(length):
            print("L =", length, "°")
    """
    assert either.run(job(code)).tasks["area"].printed == "L = 4.0 °\n"
