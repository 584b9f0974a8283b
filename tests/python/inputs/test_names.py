"""Patients' names and phones: any text is read, none is shown, and no fault in them stops a build."""

import pytest
from reading import notes, read, refusal, rows, write

HEADER = "person_id,enrollment_start_date,gender,first_name,last_name,phone"
NAMES = "select first_name, last_name, phone from eligibility order by person_id"


def test_names_and_phones_are_read_as_they_are_written(tmp_path):
    lines = [
        HEADER,
        "P1,2006-01-01,F,Na,Null,+1 212 555 0100",
        "P2,2006-01-01,M, Zoë ,'t Hart,2.13E+09",
        "P3,2006-01-01,M,,,",
    ]
    connection = read(write(tmp_path, {"eligibility.csv": "\n".join(lines)}))
    assert rows(connection, NAMES) == [("Na", "Null", "+1 212 555 0100"), ("Zoë", "'t Hart", "2.13E+09"), (None,) * 3]


def test_a_fault_in_them_is_a_warning_and_the_rest_is_read(tmp_path):
    text = f"{HEADER},phone\nP1,2006-01-01,F,Alder,Testwood,212-555-0100,212-555-0101\n"
    connection = read(write(tmp_path, {"eligibility.csv": text}))
    assert notes(connection)["column_not_read"][0] == "warning"
    assert rows(connection, "select person_id, gender, phone from eligibility") == [("P1", "female", None)]


@pytest.mark.parametrize("value", ["Testwood", "(212) 555-0100"])
def test_one_that_has_slipped_into_another_column_is_not_shown(tmp_path, value):
    message = refusal(write(tmp_path, {"eligibility.csv": f"{HEADER}\nP1,2006-01-01,{value},F,,\n"}))
    assert "column gender: 1 row (one is shaped like" in message
    assert value not in message
