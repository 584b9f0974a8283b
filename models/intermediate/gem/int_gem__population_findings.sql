-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block.
{% set runout_wanted = setting('gem_runout_months') %}

with periods as (select * from {{ ref('int_claims__periods') }}),

list_rows as (select * from {{ ref('int_gem__listed_patients') }}),

comparison as (select * from {{ ref('int_gem__list_comparison') }}),

organizations as (select * from {{ ref('stg_profiling__organizations') }}),

in_plans as (
    select distinct spans.person_id
    from {{ ref('int_claims__spans') }} as spans
    inner join periods on spans.start_date <= periods.year_end and spans.end_date >= periods.year_start
    where spans.is_managed_care and {{ names_medicare_plan('spans.payer_type') }}
),

listed_people as (
    select count(distinct person_id) as people from comparison
    where listed_tin is not null
),

left_out as (
    select exclusion_reason, count(distinct person_id) as people from comparison
    where outcome = 'left_out'
    group by exclusion_reason
),

outcomes as (
    select
        {% for outcome in ['same_group', 'other_group', 'list_only', 'claims_only'] %}
            count(*) filter (where outcome = '{{ outcome }}') as {{ outcome }},
        {% endfor %}
        specialty
    from comparison
    group by specialty
),

dated_rows as (
    select specialty, count(*) filter (where not is_in_force) as not_in_force, count(*) as all_rows
    from list_rows
    group by specialty
),

-- The data may end a day into its last month, so the month before that must be nearly empty too.
months as (
    select
        month_end,
        100 * greatest(line_count, coalesce(lag(line_count) over (order by month_end), 0)) < max(line_count) over ()
            as is_stray
    from {{ ref('int_claims__months') }}
)

{% call finding('gem_short_runout', 'medical_claim', 'warning') %}
    The period ends on [year_end], and there are claims for [runout_months] of the {{ runout_wanted }} months after it.
    Claims arrive late, so the period's last months may be incomplete. Set gem_period_end to latest to measure the last
    period that is followed by enough months of claims, or lower gem_runout_months if your claims are complete.
{% endcall %}
from periods where runout_months < {{ runout_wanted }} and year_end is not null
union all
{% call finding('gem_stray_last_claim', 'medical_claim', 'warning') %}
    The last service date is [last_claim_date], but that month and the one before have almost no claims. Worklists treat
    that day as today. If the date is a mistake, they will list care as due too soon and miss recent discharges, so
    correct or remove the claims of those months.
{% endcall %}
from periods inner join months on last_day(periods.last_claim_date) = months.month_end where months.is_stray
union all
{% call finding('gem_managed_care_payers', 'eligibility', 'warning', 'count(*)') %}
    [#count(*)] people are excluded from GEM because their payer_type names a Medicare managed-care plan. If the input
    has that plan's claims, set managed_care to include.
{% endcall %}
from in_plans having count(*) > 0
union all
-- Losing most of a list usually means that its ids are not those of the claims.
{% call finding('gem_list_left_out', 'attribution', '2 * left_out.people > listed_people.people', 'left_out.people') %}
    [#left_out.people] of the people on the patient list are not eligible, and are excluded with the reason
    [exclusion_reason] (rule G5). The table gem_list_comparison names them.
{% endcall %}
from left_out cross join listed_people
union all
{% call finding('gem_list_against_claims', 'attribution', 'info', 'other_group + list_only + claims_only') %}
    In [specialty], attribution from the claims alone would put [#same_group] of the eligible people on the patient list
    in the same group, [#other_group] in another group and [#list_only] in no group. It would also attribute
    [#claims_only] people who are not on the list.
{% endcall %}
from outcomes
union all
{% call finding('gem_list_rows_not_in_force', 'attribution', 'not_in_force = all_rows', 'not_in_force') %}
    In [specialty], [#not_in_force] rows of the patient list are not used, because their start_date and end_date do not
    cover [year_end], the last day of the period.[case
    when not_in_force = all_rows then ' That leaves the specialty with no patients.' end]
{% endcall %}
from dated_rows cross join periods where dated_rows.not_in_force > 0
union all
{% call finding('gem_several_organizations', 'medical_group', 'warning', 'count(*)') %}
    [count(*)] values of tin have more than one organization in medical_group, so they are counted in no organization.
    Keep one organization for each. The table stg_profiling__organizations lists them.
{% endcall %}
from organizations where organization is null having count(*) > 0
