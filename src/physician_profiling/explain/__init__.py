"""A person's, provider's, group's or organization's results in plain words. Every decision is read from the marts."""

from physician_profiling.errors import UserError
from physician_profiling.explain.cad import explain_cad
from physician_profiling.explain.citing import ABBREVIATIONS
from physician_profiling.explain.gem import explain_gem
from physician_profiling.explain.organizations import explain_organization
from physician_profiling.explain.practices import explain_group, explain_provider
from physician_profiling.explain.quality import explain_quality
from physician_profiling.explain.summary import summarize
from physician_profiling.explain.total_cost import explain_total_cost
from physician_profiling.explain.visits import explain_visits
from physician_profiling.explain.worklists import explain_worklists
from physician_profiling.results import identifiers, run
from physician_profiling.results.identifiers import is_provider, is_tin
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text

ABOUT_GEM = (
    "GEM is Medicare's method for measuring medical groups. A group is identified by its tax identification number "
    "(TIN)."
)


def explain(marts: Marts, person_id: str, list_unrelated: bool = False) -> str:
    """An id that is no person's is tried as a provider's, then as a TIN, and then as an organization's name."""
    given = person_id.strip().encode(errors="replace").decode()
    merged_into = identifiers.person_with_alias(marts, given)
    person_id = merged_into or given
    alike = identifiers.people_like(marts, person_id)
    if person_id not in alike:
        if is_provider(marts, given):
            return explain_provider(marts, given)
        if is_tin(marts, given) and not alike:
            return explain_group(marts, given)
        if identifiers.organizations_like(marts, given) and not alike:
            return explain_organization(marts, given)
        raise UserError(_why_unknown(marts, bool(alike)))

    text = Text()
    text.say(f"Person {person_id}" + (f" (person_crosswalk merges {given} into this id)" if merged_into else ""))
    if is_provider(marts, given) or is_tin(marts, given):
        text.say("A provider or a group has this id too. To see it, use --provider or --group.")
    if identifiers.organizations_like(marts, given):
        text.say("An organization has this name too. To see it, use --organization.")
    text.say(ABOUT_GEM if marts.has_gem else "", "CAD is coronary artery disease." if marts.has_cad else "")
    summarize(marts, person_id, text)
    if marts.has_gem:
        explain_gem(marts, person_id, text)
        explain_visits(marts, person_id, text)
        explain_quality(marts, person_id, text)
        explain_worklists(marts, person_id, text)
        explain_total_cost(marts, person_id, text)
    if marts.has_cad:
        explain_cad(marts, person_id, text, list_unrelated)
    text.spell_out(ABBREVIATIONS)
    return str(text)


def _why_unknown(marts: Marts, has_namesake: bool) -> str:
    if has_namesake:
        return (
            "No person has exactly that id, but one differs from it only in case or leading zeros. "
            "For a group's tax identification number (TIN), use --group. For an organization, use --organization."
        )
    cohorts = []
    if marts.has_gem:
        cohorts.append("people who were enrolled or seen in the period (gem_beneficiaries)")
        if marts.parameters["gem_attribution"] == "supplied":
            cohorts.append("people on the supplied list on the period's last day (gem_list_comparison)")
    if marts.has_cad:
        cohorts.append("people who had a stent or a bypass in the identification period (cad_candidates)")
    scope = " and ".join(cohorts) or "nobody"
    message = (
        f"No person with that id is in the results, which cover {scope}. "
        "No provider, group or organization has that id or name either."
    )
    if not identifiers.records_aliases(marts):
        message += " If person_crosswalk merges this id into another, give the other id."
    if any(finding.check_name == "not_in_cclf" for finding in run.findings(marts)):
        message += (
            " People on the roster who are in no Claim and Claim Line Feed (CCLF) file are excluded. "
            "That happens, for example, when they declined data sharing."
        )
    return message
