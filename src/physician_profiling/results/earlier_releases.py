"""What a database of an earlier release may lack, and what stands in for it. `Marts` applies this to every query."""

# These were no variables at first, so they were not recorded.
ADDED_PARAMETERS = {
    "cad_identification_months": "12",
    "gem_min_patients": "10",
    "gem_attribution": "claims",
    "gem_rules": "published",
}

# A query that names one of these gives no rows where it is absent.
ADDED_MARTS = {
    "cad_cost_drivers",
    "cad_group_results",
    "cad_group_stratum_results",
    "cad_organization_results",
    "cad_provider_stratum_results",
    "cad_service_differences",
    "gem_beneficiary_category_costs",
    "gem_beneficiary_costs",
    "gem_care_gaps",
    "gem_clinician_rates",
    "gem_clinician_scorecards",
    "gem_cost_coefficients",
    "gem_cost_hccs",
    "gem_group_category_costs",
    "gem_group_changes",
    "gem_group_composites",
    "gem_group_costs",
    "gem_group_history",
    "gem_group_rate_history",
    "gem_group_scorecards",
    "gem_list_comparison",
    "gem_measure_rates",
    "gem_measure_results",
    "gem_organization_category_costs",
    "gem_organization_costs",
    "gem_organization_history",
    "gem_organization_rates",
    "gem_organization_scorecards",
    "gem_patients_to_review",
    "gem_risk_scores",
    "gem_risk_terms",
    "gem_service_differences",
    "gem_spending",
    "gem_spending_bridge",
    "gem_visits",
    "gem_worklist",
    "group_names",
    "group_organizations",
    "person_aliases",
    "person_names",
    "provider_names",
    "rating_coverage",
}


def _conclusion(peers: str) -> str:
    """Rule R6: "no different" takes an interval within a tenth of the peers' figure. With a wider, we cannot tell."""
    is_narrow = f"abs(shrunken_ci_low / {peers} - 1) <= 0.1 and abs(shrunken_ci_high / {peers} - 1) <= 0.1"
    return f"if(verdict = 'no_different' and ({is_narrow}) is not true, 'cannot_tell', verdict)"


# By mart: the SQL that stands in for each column. It may name the columns before it.
ADDED_COLUMNS = {
    "cad_attributions": {"tin": "null::varchar"},
    "cad_candidates": {"gap_caused_by_death": "false"},
    "cad_episode_events": {"stay_type": "null::varchar"},
    "cad_episodes": {"has_tiny_expected_cost": "false"},
    "cad_group_results": {"conclusion": _conclusion("peer_ratio")},
    "cad_group_stratum_results": {"conclusion": _conclusion("peer_ratio")},
    "cad_provider_reliability": {"conclusion": _conclusion("specialty_ratio")},
    "cad_provider_stratum_results": {"conclusion": _conclusion("specialty_ratio")},
    "cad_provider_tiers": {
        "gap": "null::double",
        "gap_low": "null::double",
        "gap_high": "null::double",
        # With no interval, none can be called narrow.
        "conclusion": "if(verdict = 'no_different', 'cannot_tell', verdict)",
    },
    "gem_attributions": {"provider_id": "null::varchar"},
    "gem_beneficiaries": {"payer_type": "null::varchar"},
    "gem_beneficiary_costs": {"payer_term": "null::varchar", "v28_score": "null::double", "has_esrd": "null::boolean"},
    "gem_care_gaps": {"status": "null::varchar", "left_reason": "null::varchar", "last_service_date": "null::date"},
    "gem_group_composites": {"conclusion": _conclusion("peer_composite")},
    "gem_group_costs": {"conclusion": _conclusion("peer_ratio")},
    "gem_group_rates": {
        "lookback_share": "null::double",
        "withheld_reason": "null::varchar",
        "peer_rate": "null::double",
        "reliability": "null::double",
        "shrunken_rate": "null::double",
        "shrunken_ci_low": "null::double",
        "shrunken_ci_high": "null::double",
        "verdict": "''",
        "conclusion": _conclusion("peer_rate"),
        "patients_short": "null::bigint",
        "people_met_by_attribution": "0",
    },
    "gem_groups": {
        "is_listed": "false",
        "provider_count": "listed_provider_count",
        "clinic_line_count": "0",
        "is_facility_id": "false",
    },
    "input_quality": {
        # A finding that does not declare its counts may have one in any of its numbers.
        "counts": r"array_to_string(regexp_extract_all(replace(message, ',', ''), '\b\d+\b'), ' ')",
        "message_without_counts": (
            "upper(check_name[1]) || replace(check_name[2:], '_', ' ') "
            "|| '. The confidential report has this finding in full.'"
        ),
    },
}
