select
    variant as attribution_rule,
    subject_id as provider_id,
    peer_group as provider_type,
    peer_ratio as specialty_ratio,
    tier,
    {{ episode_rating_columns() }}
from {{ ref('int_ratings__ratings') }}
where comparison = 'cad_provider'
