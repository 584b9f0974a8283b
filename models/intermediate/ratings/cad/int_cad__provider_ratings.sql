select
    variant as attribution_rule,
    subject_id as provider_id,
    peer_group as provider_type,
    cases as episodes,
    cases_left_out as episodes_left_out,
    observed_total,
    expected_total,
    observed_to_expected,
    peer_ratio as specialty_ratio,
    signal_variance,
    noise_variance,
    reliability,
    shrunken_ratio,
    shrunken_ci_low,
    shrunken_ci_high,
    replace(verdict, 'cases', 'episodes') as verdict,
    replace(no_verdict_reason, 'cases', 'episodes') as no_verdict_reason,
    tier
from {{ ref('int_ratings__ratings') }}
where comparison = 'cad_provider'
