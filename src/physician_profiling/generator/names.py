"""Made-up names, and phone numbers from the range that is reserved for fiction.

Both follow from a person's number, and so take no random draw.
"""

import pyarrow as pa

from physician_profiling.generator.arrays import NONE, Array, lookup

FIRST_NAMES = (
    *("Acacia", "Alder", "Aspen", "Balsam", "Birch", "Cedar", "Cypress", "Dogwood", "Elm", "Fir", "Ginkgo", "Hawthorn"),
    *("Hickory", "Juniper", "Larch", "Linden", "Maple", "Oak", "Poplar", "Redwood", "Spruce", "Sycamore", "Tamarack"),
)
LAST_NAMES = [
    start + end
    for start in ("Demo", "Dummy", "Faux", "Mock", "Pseudo", "Sample", "Synth", "Test")
    for end in ("berg", "bury", "by", "dale", "field", "ford", "gate", "ley", "more", "son", "ton", "well", "wood")
]
# In every area code, 555-0100 to 555-0199 are kept for fiction.
PHONES = [f"{area}-555-01{line:02d}" for area in (212, 213, 214, 215, 216, 305, 312) for line in range(100)]
ONE_WITHOUT_PHONE_IN = 17


def name_columns(numbers: Array) -> dict[str, pa.Array]:
    """Eligibility's columns, for the people with these numbers. As in life, some share a name."""
    phones = numbers % len(PHONES)
    phones[numbers % ONE_WITHOUT_PHONE_IN == 0] = NONE
    return {
        "first_name": lookup(FIRST_NAMES, numbers % len(FIRST_NAMES)),
        "last_name": lookup(LAST_NAMES, numbers % len(LAST_NAMES)),
        "phone": lookup(PHONES, phones),
    }
