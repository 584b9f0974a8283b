select
    provider_id,
    provider_type,
    episodes,
    episodes_left_out,
    observed_total,
    expected_total,
    observed_to_expected,
    specialty_ratio,
    signal_variance,
    noise_variance,
    reliability,
    shrunken_ratio,
    shrunken_ci_low,
    shrunken_ci_high,
    verdict,
    no_verdict_reason
from {{ ref('int_cad__provider_ratings') }}
where attribution_rule = 'published'
