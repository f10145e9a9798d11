"""One problem's worked solution, from its record and its solver."""

import math
import textwrap
from dataclasses import dataclass

from heatmark.authoring import OutsideModel
from heatmark.bank.problem import Problem
from heatmark.bank.solver import Mistake, Step, StepFailed, Values
from heatmark.errors import InputError
from heatmark.gallery import prose
from heatmark.gallery.cells import Cell
from heatmark.gallery.contents import topic_title
from heatmark.gallery.evidence import source_section
from heatmark.gallery.program import Figure, Program
from heatmark.gallery.prose import Prose
from heatmark.gallery.typesetting import capitalised, quantity
from heatmark.notation import listing, show_unit


@dataclass(frozen=True)
class Page:
    title: Prose
    cells: list[Cell]


def worked_solution(problem: Problem, *, private: bool) -> Page:
    record, program = problem.record, Program(problem)
    try:
        solved = problem.solver.solve(problem.to_si(problem.inputs_of()))
    except (OutsideModel, StepFailed) as error:
        raise InputError(
            f"{problem.record_path}: the stated inputs have no solution: {error}"
        ) from None
    byline = prose.paragraph(f"{topic_title(problem)} · {record.level} level · `{problem.id}`")
    cells = [
        prose.box("byline", byline),
        *_statement(problem, program),
        *_solution(problem, program, solved),
        *_discussion(problem, program),
        _mistakes(problem, solved),
        source_section(problem),
        _self_check(problem, private=private),
        program.ending(),
    ]
    return Page(prose.heading(record.title, 1), cells)


def _statement(problem: Problem, program: Program) -> list[Cell]:
    record, schematic = problem.record, program.schematic()
    given = [
        [f"`{name}`", capitalised(entry.meaning), quantity(entry.value, entry.unit, 9)]
        for name, entry in record.inputs.items()
    ]
    cells = [
        prose.heading("Problem", 2),
        prose.paragraphs(record.statement),
        *(_shown(schematic) if schematic else []),
        prose.table(["Given", "Meaning", "Value"], given, style="given"),
    ]
    if record.assumptions:
        cells += [prose.rubric("Assumptions"), prose.bullets(record.assumptions)]
    return cells


def _solution(problem: Problem, program: Program, solved: Values) -> list[Cell]:
    cells: list[Cell] = [
        prose.heading("Solution", 2),
        prose.paragraph(
            "Each step is a function of the inputs and of earlier steps. It works in SI units, "
            "with temperatures in kelvin, and its value is shown in the problem's units."
        ),
        program.setup(),
    ]
    for count, step in enumerate(problem.solver.steps.values(), 1):
        cells += [_reasoning(problem, step, count), program.step(step.name)]
    if shared := program.shared_relations():
        cells.append(
            Prose(f".. rst-class:: code-shared\n\n{prose.listing(shared, 'python').rst}", "")
        )
    stated = problem.from_si(solved)
    answers = [
        f"{capitalised(answer.meaning)}: `{name}` = {quantity(stated[name], answer.unit)}"
        for name, answer in problem.record.answers.items()
    ]
    title = "Answers" if answers[1:] else "Answer"
    cells.append(prose.box("answers", prose.rubric(title), *map(prose.paragraph, answers)))
    if conditions := [condition.summary for condition in problem.solver.conditions]:
        intro = prose.paragraph("The solution rests on the following, which these inputs satisfy.")
        cells += [intro, prose.bullets(conditions), program.conditions()]
    return cells


def _reasoning(problem: Problem, step: Step, count: int) -> Prose:
    if step.doc and not step.doc.startswith(".. "):
        summary = prose.from_rst(step.summary.removesuffix("."))
        rest = step.doc.partition("\n\n")[2]
    else:
        answer = problem.record.answers.get(step.name)
        summary = prose.paragraph(capitalised(answer.meaning) if answer else f"`{step.name}`")
        rest = step.doc
    title = Prose(
        f".. rubric:: {prose.one_line(summary.rst)}\n   :class: step",
        f"### {count}. {summary.markdown}",
    )
    # The empty comment keeps an indented first line from joining the rubric.
    return prose.join(title, Prose(".." * rest.startswith(" "), ""), prose.from_rst(rest))


def _shown(figure: Figure) -> list[Cell]:
    """On the page the caption comes with the picture. A notebook needs it as text."""
    return [figure.code, Prose("", prose.paragraph(figure.caption).markdown)]


def _discussion(problem: Problem, program: Program) -> list[Cell]:
    figures = [cell for figure in program.figures() for cell in _shown(figure)]
    return [prose.heading("Discussion", 2), *figures, prose.paragraphs(problem.record.discussion)]


def _mistakes(problem: Problem, solved: Values) -> Prose:
    by_label: dict[str, list[Mistake]] = {}
    for mistake in problem.solver.mistakes.values():
        by_label.setdefault(mistake.label, []).append(mistake)
    boxes = [
        prose.box("mistake", prose.rubric(label), *(_mistake(problem, solved, m) for m in forms))
        for label, forms in by_label.items()
    ]
    return prose.join(prose.heading("Common mistakes", 2), *boxes) if boxes else prose.join()


def _mistake(problem: Problem, solved: Values, mistake: Mistake) -> Prose:
    return prose.join(
        prose.paragraph(f"{mistake.explanation} {mistake.hint}"),
        prose.box("outcome", prose.paragraph(_outcome(problem, solved, mistake))),
    )


def _outcome(problem: Problem, solved: Values, mistake: Mistake) -> str:
    right = problem.from_si(solved)
    wrong = problem.from_si(problem.solver.with_mistake(solved, mistake))
    changed = {}
    for name, answer in problem.record.answers.items():
        got, wanted = quantity(wrong[name], answer.unit), quantity(right[name], answer.unit)
        if math.isnan(wrong[name]):
            changed[name] = f"no value for `{name}`"
        elif got != wanted:
            changed[name] = f"`{name}` = {got} instead of {wanted}"
    if not changed:
        return "It leaves the answer unchanged for these inputs."
    passes = all(problem.tolerances[name].allows(wrong[name], right[name]) for name in changed)
    remark = " For these inputs that is within the tolerance." if passes else ""
    return f"It gives {listing(list(changed.values()))}.{remark}"


def _self_check(problem: Problem, *, private: bool) -> Prose:
    record = problem.record
    signature = textwrap.fill(
        f"def {problem.id}({', '.join(record.inputs)}):", 76, subsequent_indent=" " * 8
    )
    returned = ", ".join(f'"{name}": ...' for name in record.answers)
    wanted = [
        [f"`{name}`", show_unit(answer.unit) or "none", show_unit(answer.tolerance)]
        for name, answer in record.answers.items()
    ]
    parts = [
        prose.heading("Check your own solution", 2),
        prose.paragraph(
            "Write this function in `solution.py`. Its inputs arrive in the units that the "
            "problem gives."
        ),
        prose.listing(f"{signature}\n    return {{{returned}}}", "python"),
        prose.table(["Return", "Unit", "Tolerance"], wanted, style="given"),
        prose.paragraph(
            "This command tries it on these inputs and on others, and explains a wrong answer."
        ),
        prose.listing("heatmark check solution.py" + " --bank BANK" * private, "shell"),
    ]
    if private:
        parts.append(
            prose.paragraph("If you have a kit and not the bank, run `pytest` in the kit.")
        )
    parts.append(prose.paragraph("The downloads need only `heatmark` and `matplotlib`."))
    return prose.join(*parts)
