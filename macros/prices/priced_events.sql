{#- Rules E8 and E9: events at the standard prices of one of int_claims__price_windows. Each macro is a query that adds
    price_source, unit_price and standard_cost. `periods` has one row per person: person_id, first_day, last_day. -#}

{#- Each of `lines`, which are outside stays, that has a positive amount; also its code and its BETOS category.
    `is_detailed` must be the window's, and adds the professional lines that were allowed but not paid (rule T1). -#}
{% macro priced_lines(lines, price_window, is_detailed=false) -%}
    {%- set unit_price = 'cast(prices.amount as double) / cast(prices.units as double)' -%}
    {%- set amount = 'coalesce(prices.amount, nullif(line.amount, 0), line.other_amount)' -%}
    with coded as (
        select given.*, windows.is_by_setting, {{ price_code_columns() }}
        from {{ lines }} as given
        inner join {{ ref('int_claims__price_windows') }} as windows on windows.price_window = '{{ price_window }}'
        where amount > 0 {{ "or (amount = 0 and other_amount > 0 and claim_type = 'professional')" if is_detailed }}
    ),

    keyed as (select *, {{ price_key_columns(is_detailed) }} from coded)

    select
        line.*,
        case
            when line.claim_type = 'institutional' {{ "or line.specialty_code = '49'" if is_detailed }}
                then 'outpatient_facility'
            else coalesce(categories.category, {{ betos_category('line.betos_code') }})
        end as category,
        case
            when prices.amount is null then case when line.amount > 0 then 'own_amount' else 'allowed_amount' end
            when line.is_whole_payment then 'whole_claim_average'
            when prices.units is not null then 'unit_average'
            else 'code_average'
        end as price_source,
        coalesce(
            {{ unit_price }},
            cast({{ amount }} as double) / coalesce(prices.line_count, cast(line.priced_units as double), 1)
        ) as unit_price,
        case
            when prices.units is not null then {{ rounded_cents(unit_price ~ ' * cast(line.priced_units as double)') }}
            else {{ prorated_cents(amount, 1, 'coalesce(prices.line_count, 1)') }}
        end as standard_cost
    from keyed as line
    left join {{ ref('claims__service_categories') }} as categories on line.hcpcs_code = categories.hcpcs_code
    left join {{ ref('int_prices__lines') }} as prices
        on prices.price_window = '{{ price_window }}'
        and line.price_list = prices.price_list
        and line.code_system = prices.code_system
        and line.code = prices.code
        and line.price_modifier is not distinct from prices.price_modifier
        and (line.priced_units is null) = (prices.units is null)
{%- endmacro %}


{#- Each paid stay with paid days inside its person's period. They are the last ones, up to discharge (rule C6). -#}
{% macro priced_stays(periods, price_window) -%}
    {%- set first_paid_day = 'stays.discharge_date - stays.length_of_stay + 1' -%}
    with prices as (
        select *, 'inpatient' as stay_type from {{ ref('int_prices__stays') }}
        union all
        select *, 'post_acute' as stay_type from {{ ref('int_prices__post_acute_stays') }}
    ),

    period_stays as (
        select
            stays.*,
            {{ days_shared(first_paid_day, 'stays.discharge_date', 'first_day', 'last_day') }} as days_inside
        from {{ ref('int_stays__stays') }} as stays
        inner join {{ periods }} as wanted on stays.person_id = wanted.person_id
    )

    select
        stay.*,
        prices.price_source,
        {{ cost_columns('prices.price_amount', 'stay.days_inside', 'prices.price_days') }}
    from period_stays as stay
    inner join prices
        on stay.person_id = prices.person_id
        and stay.stay_type = prices.stay_type
        and stay.admission_date = prices.admission_date
    where prices.price_window = '{{ price_window }}' and stay.days_inside > 0
{%- endmacro %}


{#- Each paid fill whose supply reaches its person's period. One with no days supply is a day, at its own amount. -#}
{% macro priced_fills(periods, price_window) -%}
    {%- set last_supplied_day = 'fills.service_date + coalesce(fills.days_supply, 1) - 1' -%}
    {%- set days_priced = 'coalesce(prices.days_supply, fill.days_supply, 1)' -%}
    with period_fills as (
        select
            fills.*,
            {{ days_shared('fills.service_date', last_supplied_day, 'first_day', 'last_day') }} as days_inside
        from {{ ref('int_claims__pharmacy_lines') }} as fills
        inner join {{ periods }} as wanted on fills.person_id = wanted.person_id
        where fills.amount > 0
    )

    select
        fill.*,
        case when prices.amount is null then 'own_amount' else 'ndc_average' end as price_source,
        {{ cost_columns('coalesce(prices.amount, fill.amount)', 'fill.days_inside', days_priced) }}
    from period_fills as fill
    left join {{ ref('int_prices__fills') }} as prices
        on prices.price_window = '{{ price_window }}'
        and fill.ndc_code = prices.ndc_code
        and fill.days_supply is not null
    where fill.days_inside > 0
{%- endmacro %}


{% macro cost_columns(amount, units, per_units) -%}
    cast({{ amount }} as double) / {{ per_units }} as unit_price,
    {{ prorated_cents(amount, units, per_units) }} as standard_cost
{%- endmacro %}
