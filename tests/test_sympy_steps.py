import pytest

from checker import sympy_bridge


@pytest.mark.parametrize("limit", range(20, 26))
def test_the_limit_holds_wherever_it_falls_even_in_a_closing_generator(limit, monkeypatch):
    import sympy

    monkeypatch.setattr(sympy_bridge, "_MAX_CALLS", limit)

    def endless():
        for _ in range(1000):
            any(True for _ in range(2))
            sympy.S.One.as_coeff_Mul()
        return ["not stopped"]

    assert sympy_bridge._within_steps(endless) == []
