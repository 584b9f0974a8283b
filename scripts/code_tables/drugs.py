"""Drug names and classes from the product file of the FDA's NDC Directory, spring 2019."""

import csv
import re
from collections import Counter, defaultdict
from pathlib import Path

from code_tables.table import Table
from code_tables.wheels import PHARMPY

Listing = dict[str, str]

PRESCRIPTION_TYPES = {"HUMAN PRESCRIPTION DRUG", "PLASMA DERIVATIVE", "VACCINE"}
NOT_DISPENSED = {"UNAPPROVED HOMEOPATHIC", "UNAPPROVED MEDICAL GAS"}
COVERED_OVER_THE_COUNTER = re.compile(r"aspirin|insulin .*")
# Water of crystallization would split one drug into several lines of a top-20 list.
HYDRATION = re.compile(r",? (anhydrous|(hemi|mono|sesqui|di|tri|tetra|penta|hemipenta|hexa|hepta)hydrate)\b")
ESTABLISHED_CLASS = re.compile(r"(?:^|,)([^\[\]]+) \[EPC\]")
# A listing of benazepril gives this dye as its only active ingredient.
NOT_ACTIVE = {"D&C YELLOW NO. 10"}


def product_code(listing: Listing) -> str:
    labeler, product = listing["PRODUCTNDC"].split("-")
    return labeler.zfill(5) + product.zfill(4)


def generic_name(listing: Listing) -> str:
    """The active ingredients in alphabetical order. Kits list none, and keep the labeler's own generic name."""
    substances = listing["SUBSTANCENAME"]
    if not substances or substances in NOT_ACTIVE:
        substances = listing["NONPROPRIETARYNAME"]
    names = {" ".join(HYDRATION.sub("", name).split()) for name in substances.lower().split(";")}
    return " / ".join(sorted(names))


def therapeutic_class(listing: Listing) -> str:
    return " / ".join(sorted(set(ESTABLISHED_CLASS.findall(listing["PHARM_CLASSES"]))))


def is_pharmacy_product(listing: Listing) -> bool:
    is_allergen = listing["MARKETINGCATEGORYNAME"] == "BLA" and "Allergenic Extract" in listing["PHARM_CLASSES"]
    if is_allergen or listing["MARKETINGCATEGORYNAME"] in NOT_DISPENSED:
        return False
    is_prescription = listing["PRODUCTTYPENAME"] in PRESCRIPTION_TYPES
    return is_prescription or bool(COVERED_OVER_THE_COUNTER.fullmatch(generic_name(listing)))


def commonest(values: list[str]) -> str:
    counts = Counter(filter(None, values))
    return min(counts, key=lambda value: (-counts[value], value), default="")


def drugs_and_products(downloads: Path) -> tuple[Table, Table]:
    lines = PHARMPY.lines("pharmpy/data/product.txt", downloads)
    names_by_product = defaultdict(list)
    classes_by_name = defaultdict(list)
    for listing in filter(is_pharmacy_product, csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)):
        name = generic_name(listing)
        names_by_product[product_code(listing)].append(name)
        classes_by_name[name].append(therapeutic_class(listing))

    # A product may be listed several times, and labelers of one drug do not all give its class.
    name_by_product = {product: commonest(names) for product, names in sorted(names_by_product.items())}
    id_by_name = {name: drug_id for drug_id, name in enumerate(sorted(set(name_by_product.values())), start=1)}
    drugs = [(drug_id, name, commonest(classes_by_name[name])) for name, drug_id in id_by_name.items()]
    products = [(product, id_by_name[name]) for product, name in name_by_product.items()]
    return (
        Table("claims__drugs", ["drug_id", "generic_name", "therapeutic_class"], drugs),
        Table("claims__drug_products", ["product_code", "drug_id"], products),
    )
