"""Earley deduction: one loop, run over words or over a meaning."""


def kernel() -> str:
    """Which build of the kernel is running: "compiled" or "plain Python"."""
    from revgram._deduction import chart

    return "plain Python" if chart.__file__.endswith(".py") else "compiled"
