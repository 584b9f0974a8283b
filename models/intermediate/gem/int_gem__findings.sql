-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
{% set rules = [
    ('late_entitlement', 'medicare_start_date', 'who joined Medicare after the year began',
        'nobody is excluded for that reason'),
    ('partial_part_a_b', 'buy_in_code', 'who lack Medicare Part A or Part B in any month',
        'every month of Medicare counts as having both parts'),
    ('managed_care', 'managed_care_flag', 'in managed care', 'they are excluded only if their payer_type shows it'),
    ('secondary_payer', 'primary_payer_code', 'for whom Medicare is the secondary payer',
        'nobody is excluded for that reason'),
    ('outside_us', 'ssa_state_code', 'who live outside the United States', 'nobody is excluded for that reason'),
    ('hospice', 'hospice_flag', 'in hospice', 'they are excluded only if they have a hospice claim'),
    ('died', 'death_date', 'who died', 'they are excluded only if a claim has patient status 20 (died)'),
] %}

with periods as (select * from {{ ref('int_claims__periods') }}),

days as (select * from {{ ref('int_claims__daily_volume') }}),

input_columns as (select * from {{ ref('stg_profiling__input_columns') }}),

billing as (select * from {{ ref('int_claims__provider_billing') }}),

later_codes as (select * from {{ ref('gem__specialty_codes') }} where code_list = 'current'),

known_codes as (select * from {{ ref('claims__specialties') }}),

attributions as (select * from {{ ref('int_gem__attributions') }}),

tins as (select * from {{ ref('int_gem__groups') }}),

measure_rates as (select * from {{ ref('int_gem__measure_rates') }}),

states as (select * from {{ ref('claims__ssa_states') }}),

spans as (select * from {{ ref('int_claims__spans') }}),

later_state_codes as (
    select distinct later.ssa_state_code
    from states as later
    inner join states as original on contains(later.state_name, original.state_name)
    where original.is_united_states and not later.is_united_states
),

-- Someone with Medicaid beside a whole year of Medicare loses nothing.
payer_counts as (
    select
        count(distinct spans.person_id) as people,
        count(distinct spans.person_id) filter (
            where not spans.is_medicare and spans.has_medical_benefit and enrollment.part_a_b_months < 12
        ) as other_people
    from spans
    inner join periods on spans.start_date <= periods.year_end and spans.end_date >= periods.year_start
    inner join {{ ref('int_gem__enrollment_flags') }} as enrollment on spans.person_id = enrollment.person_id
),

tie_breaks as (
    select
        specialty,
        count(*) as attributed,
        count(*) filter (where decided_by = 'random') as at_random
    from attributions
    group by specialty
),

filled as (
    select
        {% for rule, column, people, effect in rules %}
            count({{ column }}) as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    from spans
),

year_totals as (
    select
        coalesce(sum(year_lines), 0) as line_count,
        coalesce(sum(year_lines) filter (where tin is not null), 0) as with_tin,
        coalesce(sum(year_lines) filter (where specialty_code is not null), 0) as with_specialty
    from billing
)

{{ period_not_covered('GEM', 'lookback_start', 'year_end') }}
union all
{% for rule, column, people, effect in rules %}
    {% call finding('gem_rule_not_applied_' ~ rule, 'eligibility', 'warning') %}
        The GEM method excludes people {{ people }}. The input has no {{ column }}, or it is empty throughout, so
        {{ effect }}. To apply this exclusion in full, supply {{ column }} in eligibility.
    {% endcall %}
    from filled
    where
        not exists (
            select 1 from input_columns
            where
                input_columns.column_name = '{{ column }}'
                and (input_columns.table_name = 'medical_claim' or filled.{{ column }} > 0)
        )
    union all
{% endfor %}
{% call finding('gem_later_state_codes', 'eligibility', 'warning', 'count(distinct person_id)') %}
    [#count(distinct person_id)] people have an ssa_state_code above 53 that was later given to a US state
    ([{{ sorted_list('ssa_state_code') }}]). GEM treats every code above 53 as outside the United States, so they are
    excluded (outside_us). To keep them, replace each code with the state's original one.
{% endcall %}
from spans
inner join later_state_codes using (ssa_state_code)
inner join periods on spans.start_date <= periods.year_end and spans.end_date >= periods.year_start
having count(*) > 0
union all
{% for check_name, is_most in [('gem_mostly_other_payers', true), ('gem_other_payers', false)] %}
    {% call finding(check_name, 'eligibility', 'warning', 'other_people') %}
        {{ share_text('other_people', 'people') }} people enrolled in the year have a payer_type other than Medicare.
        GEM counts only months of Medicare coverage, so these people are excluded. Set gem_payers to all to count every
        payer's months.
    {% endcall %}
    from payer_counts
    where {{ setting('gem_payers') == 'medicare' }} and other_people > 0 and (2 * other_people > people) = {{ is_most }}
    union all
{% endfor %}
{% call finding('gem_no_groups', 'medical_claim', 'warning', 0) %}
    GEM found no medical group. A group needs a tax identification number (TIN) and
    {{ 'a provider' if setting('gem_rules') == 'current' else 'two providers' }} with the specialty of a physician,
    nurse practitioner or physician assistant. Of the [#line_count] professional lines in the measurement year,
    [#with_tin] have a TIN and [#with_specialty] have a specialty. Supply billing_tin, and either
    rendering_specialty_code or a provider table.
{% endcall %}
from year_totals where not exists (select 1 from tins where tins.is_medical_group)
union all
{% call finding('gem_rates_withheld', 'pharmacy_claim', 'warning', 'count(*)') %}
    The quality measures that depend on prescription fills have no rates. [withheld_reason]
{% endcall %}
from measure_rates where withheld_reason is not null group by withheld_reason
union all
{% call finding('gem_claims_end_early', 'medical_claim', 'last_day < year_end - 7') %}
    The claims end on [last_day], before the measurement year does, so later care is missing from every result.
    {% if setting('gem_rules') == 'current' %}
    People whose follow-up in quality measure 8 or 10 runs past that day are left out of that measure's rate, and
    medication adherence is understated.
    {% else %}
    People whose follow-up in quality measure 7, 8 or 10 runs past that day are left out of that measure's rate.
    {% endif %}
    Supply later claims, or choose an earlier gem_measurement_year or gem_period_end.
{% endcall %}
from (select max(last_day) as last_day from {{ ref('int_gem__covered_months') }}) as history
cross join periods
where history.last_day < periods.year_end
union all
-- Hardly anyone has ten years of claims, so the colorectal measure alone causes no warning. The digest names it.
{% call finding('gem_lookback_not_covered', 'medical_claim', 'lookback_months < 120', 'count(*)') %}
    The claims cover [cast(round(100 * lookback_share) as int)]% of the months that these quality measures look back
    over: [{{ sorted_list('measure_name', '; ') }}]. Care in the other months is missed, so their rates may be wrong and
    screening is understated.[' That is too little history to compare groups on '
    || {{ sorted_list('case when not has_enough_history then measure_name end', '; ') }} || '.']
    Supply the missing months if you have them.
{% endcall %}
from measure_rates where lookback_share < 1 and withheld_reason is null group by lookback_months, lookback_share
union all
{% call finding('gem_random_tie_breaks', 'gem_attributions', 'warning', 'sum(at_random)') %}
    In [{{ sorted_list('specialty') }}], {{ share_text('sum(at_random)', 'sum(attributed)') }} attributions were ties
    between groups, and were decided at random. That is over 0.5% in each specialty named, the point at which GEM calls
    for further tie-breaking rules. To see whether it matters, build again with another gem_tiebreak_seed.
{% endcall %}
from tie_breaks where 200 * at_random > attributed having count(*) > 0
union all
{% call finding('gem_later_specialty_codes', 'medical_claim', 'warning', 'sum(year_lines)') %}
    [#sum(year_lines)] lines have a physician specialty code ([{{ sorted_list('specialty_code') }}]) that is newer than
    the list in GEM's Appendix B, so they count as non-physician lines. Set gem_specialty_list to current to count them
    as physicians' lines.
{% endcall %}
from billing
where
    year_lines > 0
    and {{ setting('gem_specialty_list') == 'published' }}
    and specialty_code in (select later_codes.specialty_code from later_codes)
having count(*) > 0
union all
{% call finding('unknown_specialty_codes', 'medical_claim', 'warning', 'sum(year_lines)') %}
    {{ share_text('sum(year_lines)', '(select with_specialty from year_totals)') }} lines in the measurement year have a
    specialty that is not a CMS specialty code, such as [min(shown)]. They count as non-physician lines. Use CMS's
    two-character codes, such as 08 for family practice.
{% endcall %}
from (select *, {{ quotable('specialty_code', is_word=true) }} as shown from billing) as quoted
where year_lines > 0 and specialty_code not in (select known_codes.specialty_code from known_codes)
having count(*) > 0
