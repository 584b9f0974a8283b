select
    {{ line_key() }},
    min(source_file) as source_file,
    count(*) as different_rows
from {{ ref('int_claims__reviewed_rows') }}
where disposition = 'used'
group by {{ line_key() }}
having count(*) > 1
