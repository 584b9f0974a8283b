select
    specialty,
    decided_by,
    count(*) as people,
    count(*) / sum(count(*)) over (partition by specialty) as share_of_specialty
from {{ ref('gem_attributions') }}
group by specialty, decided_by
order by specialty asc, people desc, decided_by asc
