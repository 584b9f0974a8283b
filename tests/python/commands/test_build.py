"""What `physician-profiling build` says that it reads."""

import pytest

from physician_profiling.commands.build import input_named_by


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        ({"cad_enabled": False, "provider_table": None}, "the bundled synthetic sample"),
        (
            {"eligibility_table": "raw.members", "medical_claim_table": "raw.claims"},
            "the tables raw.members and raw.claims",
        ),
        ({"input_dir": "claims", "provider_table": "raw.providers"}, "claims, and from the table raw.providers"),
    ],
)
def test_the_sample_is_named_only_when_it_is_read(variables, words):
    assert input_named_by(variables) == words
