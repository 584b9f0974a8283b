"""What `physician-profiling build` says that it reads, and what it refuses before it starts."""

import pytest

from physician_profiling.cli import main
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


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["0"], "a whole number from 1 to 50"),
        (["2", "--selector", "risk"], "cannot go with --periods"),
        (["2", "--vars", "{gem_years_back: 1}"], "sets gem_years_back itself"),
        (["2", "--vars", "{gem_enabled: false}"], "gem_enabled must be true"),
    ],
)
def test_periods_that_cannot_be_built_are_refused(arguments, words, capsys):
    assert main(["build", "--periods", *arguments]) == 1
    assert words in capsys.readouterr().err
