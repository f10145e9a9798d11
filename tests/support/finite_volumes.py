"""Numerical conduction in one dimension, to hold the exact solutions against."""

import numpy as np
from scipy.linalg import eigh_tridiagonal, solve_banded

NODES = 401
GRID = np.linspace(0, 1, NODES)
HELD = 1e7
"""A Biot number so large that the surface is at the fluid's temperature."""

_STEP = GRID[1]
_FACES = (GRID[1:] + GRID[:-1]) / 2
_EDGES = np.concatenate([[0], _FACES, [1]])


def transient(Bi, Fo, *, power=0, start=1.0, source=0.0):
    """Excess on `GRID`, from centre to surface. `power` is 0 for a slab and 2 for a sphere."""
    links = _FACES**power / _STEP
    volumes = np.diff(_EDGES ** (power + 1)) / (power + 1)
    diagonal = np.append(links, Bi) + np.append(0, links)
    weight = np.sqrt(volumes)
    couplings = -links / (weight[1:] * weight[:-1])
    # This driver starts no BLAS threads, which crawl on a busy machine.
    rates, modes = eigh_tridiagonal(diagonal / volumes, couplings, lapack_driver="stemr")
    growth = start * np.exp(-rates * Fo) - source * np.expm1(-rates * Fo) / rates
    return modes @ (growth * (modes.T @ weight)) / weight


def at(profile, position):
    return float(np.interp(position, GRID, profile))


def mean(profile):
    return float(profile @ np.diff(_EDGES))


def fin(length, k, h, *, section, perimeter, tip_area):
    """A fin's excess on `GRID` and the heat that it loses, both for unit excess at the base.

    `section` and `perimeter` are functions of the distance from the base.
    """
    links = k * section(_FACES * length) / (_STEP * length) * np.ones(NODES - 1)
    films = h * perimeter(GRID * length) * np.diff(_EDGES) * length
    films[-1] += h * tip_area
    diagonal = np.append(links, 0) + np.append(0, links) + films
    bands = np.array([np.append(0, -links), diagonal, np.append(-links, 0)])
    bands[1, 0], bands[0, 1] = 1, 0
    excess = solve_banded((1, 1), bands, np.append(1.0, np.zeros(NODES - 1)))
    return excess, float(films @ excess)
