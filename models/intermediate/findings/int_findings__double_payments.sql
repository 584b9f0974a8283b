-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block.
with payments as (select * from {{ ref('int_claims__step_8_double_payments') }}),

totals as (
    select 'medical_claim' as table_name, sum(amount) as all_dollars, sum(paid_visits) as all_visits
    from {{ ref('int_claims__daily_volume') }}
    union all
    select 'pharmacy_claim' as table_name, sum(amount) as all_dollars, 0 as all_visits
    from {{ ref('int_claims__pharmacy_lines') }}
),

sources as (
    select table_name, data_source from payments
    union distinct
    select table_name, other_source as data_source from payments
),

source_names as (
    select table_name, {{ sorted_list('shown') }} as names
    from (select table_name, {{ quotable("nullif(data_source, '')") }} as shown from sources) as quoted
    group by table_name
),

doubles as (
    select table_name, count(*) as payments, count(*) filter (where is_visit) as visits, sum(amount) as dollars
    from payments
    group by table_name
)

{% for table_name, what in [
    ('medical_claim', 'a service that another data source also paid, or a visit that another claim also paid'),
    ('pharmacy_claim', 'a prescription fill that another data source also paid'),
] %}
    {% call finding(
        'possible_double_payments', table_name, '200 * dollars > all_dollars or 200 * visits > all_visits', 'payments', 'dollars'
    ) %}
        [#payments] payments[~' of $' || cast(cast(dollars as decimal(18, 2)) as string) || ' in all'] are for
        {{ what }}[' (sources: ' || left(names, 200) || ')']. They may be duplicates, but they look the same as care
        that was really repeated, so they are counted (rule C4 step 8). The table int_claims__step_8_double_payments
        lists them. To remove them, leave out the overlapping months of one source, or add each second payment to its
        first claim.
    {% endcall %}
    from doubles
    inner join totals using (table_name)
    inner join source_names using (table_name)
    where table_name = '{{ table_name }}'
    {{ 'union all' if not loop.last }}
{% endfor %}
