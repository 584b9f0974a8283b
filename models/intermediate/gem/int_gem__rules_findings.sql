-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block.
{% set is_current = setting('gem_rules') == 'current' %}

with periods as (select * from {{ ref('int_claims__periods') }}),

-- Where a supplied list decides primary care, no other rule would attribute more people.
recent_period as (
    select * from periods
    where
        {{ not is_current }}
        and year(year_end) > 2015
        and not exists (
            select 1 from {{ ref('int_gem__listed_patients') }} as listed
            where listed.specialty = 'primary_care'
        )
),

unattributed as (
    select beneficiaries.person_id
    from {{ ref('int_gem__beneficiaries') }} as beneficiaries
    anti join {{ ref('int_gem__attributions') }} as attributions
        on beneficiaries.person_id = attributions.person_id and attributions.specialty = 'primary_care'
    where beneficiaries.is_eligible
),

missed as (
    select count(distinct line.person_id) as people
    from {{ ref('int_claims__medical_lines') }} as line
    inner join unattributed on line.person_id = unattributed.person_id
    inner join recent_period on line.service_date between recent_period.lookback_start and recent_period.year_end
    where
        {{ is_clinic_line('line') }}
        or line.hcpcs_code in (select codes.hcpcs_code from {{ ref('int_gem__visit_codes') }} as codes)
),

without_group as (
    select is_clinic, sum(year_lines) as line_count
    from {{ ref('int_gem__billing') }}
    where is_facility and year_lines > 0 and (tin is null or (specialty_code is null and not is_clinic))
    group by is_clinic
)

{% call finding('gem_missed_by_published_rules', 'gem_attributions', 'info', 'missed.people') %}
    The published rules give no primary care group to [#missed.people] of the eligible people who had a visit or a claim
    from a clinic. Set gem_rules to current to count wellness visits, telehealth, clinics and solo
    practices[case when prior_year_start < date '2015-10-01' then ', in a period that ends on 2017-09-30 or later' end].
{% endcall %}
from missed cross join recent_period
union all
{% call finding('gem_clinic_lines_without_id', 'medical_claim', 'warning', 'line_count') %}
    [#line_count] lines of rural health clinics and health centers in the period have neither a billing_tin nor a
    facility_npi, so they do not count as visits to any group. Supply one of those columns.
{% endcall %}
from without_group where is_clinic
union all
{% call finding('gem_hospital_lines_not_counted', 'medical_claim', 'warning', 'line_count') %}
    [#line_count] lines for clinicians' work at critical access hospitals in the period lack a billing_tin or a
    specialty, so they do not count as visits. Supply billing_tin, and a provider table with the specialty of each
    rendering_npi.
{% endcall %}
from without_group where not is_clinic
union all
{% call finding('gem_supplied_measures_not_in_rules', 'measure_result', 'warning', 'count(*)') %}
    measure_result has rows for measures that are not in the {{ setting('gem_rules') }} rules
    ([{{ sorted_list('cast(measure_id as string)') }}]). Each gets an overall rate, but no group is accountable for it.
    Check measure_id, and the variable gem_rules.
{% endcall %}
from {{ ref('int_gem__measure_limits') }} where not is_in_force having count(*) > 0
