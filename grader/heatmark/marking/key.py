"""What is needed to judge one problem. It is plain data, so that a kit can carry it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from heatmark.diagnosis.suspect import Suspect
from heatmark.runner.jobs import Inputs, Task
from heatmark.tolerance import Tolerance

if TYPE_CHECKING:
    from heatmark.diagnosis.search import Search


@dataclass(frozen=True)
class AnswerKey:
    title: str
    task: Task
    expected: Sequence[Mapping[str, float]]
    """Every answer and step in the stated units: the practice cases, then the secret ones."""
    tolerances: Mapping[str, Tolerance]
    rests_on: Mapping[str, Sequence[str]]
    """For each answer and step, the earlier answers and steps that it uses, in solving order."""
    suspects: Callable[[], Sequence[Suspect]]
    """Called only when an answer is wrong."""
    search: Callable[[], "Search | None"]
    """Called only when no suspect settles it. It gives None where no solver is at hand."""

    @property
    def inputs(self) -> tuple[Inputs, ...]:
        return (*self.task.practice, *self.task.secret)

    def unit(self, name: str) -> str:
        return {**self.task.inputs, **self.task.steps, **self.task.answers}[name]

    def series(self, name: str) -> list[float]:
        return [case[name] for case in self.expected]

    def misses(self, name: str, got: Sequence[float]) -> list[int]:
        """The indices of the cases on which `got` is out of tolerance."""
        allows = self.tolerances[name].allows
        return [i for i, value in enumerate(got) if not allows(value, self.expected[i][name])]
