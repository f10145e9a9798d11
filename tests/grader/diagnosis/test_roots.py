import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatmark.diagnosis.roots import root_between


@given(st.floats(1.01e2, 0.99e4), st.sampled_from([-4, -1, -0.25, 0.8, 1, 4]))
def test_a_power_law_is_inverted_across_two_decades(root, power):
    def miss(x):
        return x**power - root**power

    assert root_between(miss, (1e2, miss(1e2)), (1e4, miss(1e4))) == pytest.approx(root, rel=1e-7)


def test_a_gap_in_the_function_gives_no_root():
    assert root_between(lambda x: math.nan, (0, -1), (1, 1)) is None
