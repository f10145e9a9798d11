from heatmark.encoding import decode


def test_a_stray_byte_does_not_garble_utf8():
    assert decode("ρ = ΔT # 20 ".encode() + b"\xb0C") == "ρ = ΔT # 20 \ufffdC"


def test_windows_1252_is_still_read():
    assert decode("é = 20 # °C".encode("cp1252")) == "é = 20 # °C"
