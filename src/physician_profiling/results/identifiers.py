"""Whether an id is a person's, a provider's, a TIN or an organization's name."""

from physician_profiling.results.marts import Marts

MARTS_OF_PEOPLE = ("gem_beneficiaries", "gem_list_comparison", "cad_candidates")
MARTS_OF_PROVIDERS = ("cad_attributions", "gem_group_providers", "cad_visits", "provider_names", "gem_attributions")
MARTS_OF_TINS = ("gem_groups", "cad_group_results")


def records_aliases(marts: Marts) -> bool:
    return marts.has("person_aliases")


def person_with_alias(marts: Marts, alias_id: str) -> str | None:
    people = marts.values(str, "select person_id from person_aliases where alias_id = ?", alias_id)
    return people[0] if people else None


def people_like(marts: Marts, person_id: str) -> set[str]:
    """The ids that are this one, case and leading zeros aside."""
    is_alike = "ltrim(upper(person_id), '0') = ltrim(upper(?), '0')"
    people: set[str] = set()
    for table in MARTS_OF_PEOPLE:
        people.update(marts.values(str, f"select person_id from {table} where {is_alike}", person_id))
    return people


def is_provider(marts: Marts, provider_id: str) -> bool:
    return _is_in_any(marts, MARTS_OF_PROVIDERS, "provider_id", provider_id)


def is_tin(marts: Marts, text: str) -> bool:
    return any(_is_in_any(marts, MARTS_OF_TINS, "tin", tin) for tin in (text, spelled_as_tin(text)))


def organizations_like(marts: Marts, name: str) -> list[str]:
    """The organization of exactly this name. Failing that, those whose names differ from it only in case."""
    sql = "select distinct organization from group_organizations where lower(organization) = lower(?) order by 1"
    alike = marts.values(str, sql, name.strip())
    return [name.strip()] if name.strip() in alike else alike


def organization_of(marts: Marts, tin: str) -> str | None:
    return next(iter(marts.values(str, "select organization from group_organizations where tin = ?", tin)), None)


def spelled_as_tin(text: str) -> str:
    """A TIN may be typed with its hyphen, or without its leading zeros."""
    digits = text.strip().replace("-", "")
    return digits.zfill(9) if digits.isdigit() else text


def _is_in_any(marts: Marts, tables: tuple[str, ...], column: str, value: str) -> bool:
    return any(marts.values(int, f"select 1 from {table} where {column} = ? limit 1", value) for table in tables)
