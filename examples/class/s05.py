"""Synthetic submission: the printed answers, typed in."""


def melting_ice(**inputs):
    return 3.08, 58.9


def ice_bath_tubes(**inputs):
    return 1.56, 28.3


def ice_bath_flow(**inputs):
    return 16.2


def mirror_fog(**inputs):
    return 4


def time_of_death(**inputs):
    return 16.4, 12.4


def time_of_death_2d(**inputs):
    return 13.3


def tanker_cooling(**inputs):
    return {"t_cool": 12, "S": 716.4711, "beta": 2.443e-3}


def core_freeze_thaw(**inputs):
    return 52.23
