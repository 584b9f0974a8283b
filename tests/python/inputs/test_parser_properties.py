"""Whatever a person writes, the parsers give back the value that was meant, or refuse it. They never give another."""

import csv
import io
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st
from reading import claims_csv, read, rows, write

from physician_profiling.errors import UserError
from physician_profiling.inputs.values import dates

in_python = settings(derandomize=True, database=None, deadline=None, max_examples=300)
# Each of these examples is a file of many values.
through_duckdb = settings(in_python, max_examples=12)

DAYS = st.dates(date(1900, 1, 2), date(2200, 12, 31))
DATE_FORMS = {
    "month_first": ["%Y-%m-%d", "%Y%m%d", "%Y/%m/%d", "%m/%d/%Y", "%d-%b-%Y", "%d%b%Y", "%b %d, %Y", "%A, %d %B %Y"],
    "day_first": ["%d/%m/%Y", "%d.%m.%Y", "%Y-%m-%d"],
}
WRITINGS = st.sampled_from([(order, form) for order, forms in DATE_FORMS.items() for form in forms])


@in_python
@given(DAYS, WRITINGS, st.sampled_from([str, str.upper, str.lower]))
def test_a_written_date_reads_back(day, writing, change_case):
    order, form = writing
    assert dates.parse_date(change_case(day.strftime(form)), "date", order) == day


@in_python
@given(DAYS)
def test_only_a_day_above_twelve_proves_the_order(day):
    for order, form in [("month_first", "%m/%d/%Y"), ("day_first", "%d/%m/%Y")]:
        text = day.strftime(form)
        assert dates.proven_order(text) == (order if day.day > 12 else None)
        assert dates.depends_on_order(text) == (day.day <= 12 and day.day != day.month)


@in_python
@given(st.text("0123456789-/. :TjanDEC,٣", max_size=14))
def test_any_other_text_is_empty_or_refused_or_a_date_whose_digits_it_has(text):
    with suppress(ValueError):
        if day := dates.parse_date(text, "date", "month_first"):
            digits = "".join(str(int(character)) for character in text if character.isdigit())
            assert f"{day.year % 100:02}" in digits
            assert str(day.day) in digits


def read_column(column, texts, **options):
    claims = claims_csv(claim_line_number=[str(number) for number in range(len(texts))], **{column: texts})
    with TemporaryDirectory() as folder:
        connection = read(write(Path(folder), {"medical_claim.csv": claims}), **options)
        return [
            value for (value,) in rows(connection, f"select {column} from medical_claim order by claim_line_number")
        ]


AMOUNTS = st.decimals(-(10**11), 10**11, places=2)
AMOUNT_FORMS = st.tuples(st.sampled_from(["", ",", " ", "'"]), st.sampled_from(["{}", "${}", "{} USD"]))
SIGNS = st.sampled_from(["-{}", "({})", "{}-", "\N{MINUS SIGN}{}"])


@through_duckdb
@given(st.lists(st.tuples(AMOUNTS, AMOUNT_FORMS, SIGNS), min_size=20, max_size=60), st.booleans())
def test_written_amounts_read_back(amounts, has_decimal_comma):
    texts = []
    for amount, (group, currency), sign in amounts:
        digits = f"{abs(amount):,}".replace(",", group)
        text = currency.format(digits.translate(str.maketrans(",.", ".,")) if has_decimal_comma else digits)
        texts.append(sign.format(text) if amount < 0 else text)
    assert read_column("paid_amount", texts) == [amount for amount, _, _ in amounts]


@settings(in_python, max_examples=40)
@given(st.text("0123456789.,-$() ", min_size=1, max_size=7))
def test_any_other_amount_is_empty_or_refused_or_has_the_digits_written(text):
    with suppress(UserError):
        (amount,) = read_column("paid_amount", [text], decimal_mark="point")
        if amount:
            assert abs(amount) == round(Decimal("".join(filter("0123456789.".__contains__, text))), 4)


@through_duckdb
@given(
    st.lists(st.text("abé€Z ,;|\t\"'~^", max_size=12).map("x{}x".format), min_size=5, max_size=30),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from(["\n", "\r\n"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_delimited_text_reads_back(names, delimiter, encoding, line_end, quoting):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator=line_end, quoting=quoting)
    writer.writerows([("ndc_code", "generic_name"), *((f"{number:011}", name) for number, name in enumerate(names))])
    with TemporaryDirectory() as folder:
        connection = read(write(Path(folder), {"drug.csv": text.getvalue().encode(encoding)}))
        assert rows(connection, "select generic_name from drug order by ndc_code") == [(name,) for name in names]
