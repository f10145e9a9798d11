import pytest
from hypothesis import HealthCheck, settings

from heatmark.runner.pool import Runner

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def class_runner():
    """One warm runner for every test that only needs marks."""
    with Runner(jobs=2) as runner:
        yield runner
