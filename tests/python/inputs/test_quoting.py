"""No accident of quoting loses a row."""

import random
from collections import Counter

import duckdb
import pytest
from reading import notes, read, refusal, rows, write

from physician_profiling.errors import UserError

HEADER = ["claim_id", "claim_line_number", "person_id", "note", "claim_type", "claim_start_date", "paid_amount", "memo"]


def claims_text(delimiter, count, texts):
    """`texts` gives the note or memo of some rows, by (row, column). Nothing is quoted for them."""
    lines = [HEADER]
    for row in range(count):
        note, memo = (texts.get((row, column), "") for column in ("note", "memo"))
        lines.append([f"C{row}", "1", "P1", note, "dme", "2006-01-05", "7", memo])
    return "".join(delimiter.join(line) + "\n" for line in lines)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("column", ["note", "memo"])
@pytest.mark.parametrize(("opening", "closing", "last"), [('"', '"', 3000), ('"gauze', 'needle 2"', 3)])
def test_stray_marks_that_pair_up_stop_the_run(tmp_path, encoding, column, opening, closing, last):
    text = claims_text("|", 4000, {(2, column): opening, (last, column): closing})
    message = refusal(write(tmp_path, {"medical_claim.csv": text.encode(encoding)}))
    assert f"opens on line 4 and closes on line {last + 2:,}" in message


@pytest.mark.parametrize("delimiter", ",|")
def test_a_note_of_several_lines_is_read(tmp_path, delimiter):
    note = '"Seen today, stable, well\r\n\nPlan: rest, fluids, aspirin, and a 5"" splint"'
    text = claims_text(delimiter, 3, {(0, "note"): note, (1, "memo"): note})
    connection = read(write(tmp_path, {"medical_claim.csv": text}))
    assert rows(connection, "select claim_id from medical_claim order by 1") == [("C0",), ("C1",), ("C2",)]
    assert notes(connection) == {}


def test_rows_above_the_header_are_not_taken_for_a_title(tmp_path):
    header, *lines = claims_text(",", 3, {}).splitlines(keepends=True)
    message = refusal(write(tmp_path, {"medical_claim.csv": "".join([lines[0], header, *lines[1:]])}))
    assert "line 1 looks like a row, but is above the header on line 2" in message


def damaged_file(chance):
    """Six rows, with quotes, delimiters and line ends put anywhere, and more often where they pair up."""
    delimiter = chance.choice(",|\t;")
    pieces = ['"', '"', '"', '""', ' "', delimiter, "\n", "\r", "\r\n", "x"]
    column = chance.choice(["note", "memo"])
    texts = {
        (row, column): "".join(chance.choices(pieces, k=chance.choice([1, 1, 2, 3])))
        for row in chance.sample(range(6), chance.randint(1, 3))
    }
    text = claims_text(delimiter, 6, texts).replace("\n", chance.choice(["\n", "\n", "\r\n", "\r"]))
    for _ in range(chance.choice([0, 0, 1, 2])):
        place = chance.randrange(len(text) + 1)
        text = text[:place] + chance.choice(pieces[:-1]) + text[place:]
    return text


def read_or_refuse(folder, seed):
    write(folder, {"medical_claim.csv": damaged_file(random.Random(seed))})
    with duckdb.connect() as connection:
        try:
            return rows(read(folder, connection), "select count(*) from medical_claim")[0][0]
        except UserError:
            return "refused"


def test_wherever_quotes_delimiters_and_line_ends_fall_every_row_is_read_or_the_reader_stops(tmp_path):
    outcomes = {seed: read_or_refuse(tmp_path, seed) for seed in range(150)}
    assert {seed: count for seed, count in outcomes.items() if count not in (6, "refused")} == {}
    assert min(Counter(outcomes.values())[outcome] for outcome in (6, "refused")) > 10
