-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with days as (select * from {{ ref('int_claims__daily_volume') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

thin_months as (
    select * from {{ ref('int_findings__monthly_volume') }}
    where is_thin
),

empty_months as (
    {{ months_without_claims('periods', 'days', 'first_claim_date', 'last_claim_date') }}
)

{% for subject, table_name in [
    ('medical lines', 'medical_claim'), ('facility lines', 'medical_claim'), ('fills', 'pharmacy_claim')
] %}
    {% call finding('thin_months', table_name, 'warning', 'count(*)') %}
        These months have only [cast(round(100 * sum(line_count) / sum(usual_lines)) as int)]% of the usual
        {{ 'prescription fills' if subject == 'fills' else subject }} for the people enrolled:
        [{{ sorted_list('month_name') }}]. Visits and costs in those months are understated. Supply the missing claims,
        wait for them to be paid, or choose earlier periods.
    {% endcall %}
    from thin_months
    where subject = '{{ subject }}'
    {% if subject == 'facility lines' %}
        and month_name not in (
            select all_lines.month_name from thin_months as all_lines
            where all_lines.subject = 'medical lines'
        )
    {% endif %}
    having count(*) > 0
    union all
{% endfor %}
{% call finding('months_without_claims', 'medical_claim', 'warning', 'count(*)') %}
    [count(*)] months between the first claim and the last have no claims. The earliest is [min(month_name)] and the
    latest is [max(month_name)]. Look for a missing file, or for a claim with a wrong date.
{% endcall %}
from empty_months having count(*) > 0
