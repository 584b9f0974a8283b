"""Compares the translation's departures from the General Equivalence Mappings with their stated reasons."""

import re


def assert_explained(codes, reasons):
    """Every code starts with one of the regular expressions that key the reasons, and each reason is still needed."""
    unexplained = sorted(code for code in codes if not any(re.match(pattern, code) for pattern in reasons))
    assert not unexplained, f"No reason given for {unexplained}"
    unused = [pattern for pattern in reasons if not any(re.match(pattern, code) for code in codes)]
    assert not unused, f"No departure left under {unused}"
