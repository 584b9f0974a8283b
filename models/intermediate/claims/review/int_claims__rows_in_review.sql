-- noqa: disable=LT02,RF02
-- SQLFluff cannot follow indentation through loops within loops, or see that a subquery's columns are its own.
-- Few claims have a row that another could affect. Hashes find those claims cheaply, and only their rows get the
-- exact review. A collision merely adds a claim to it.
{% set tables = [
    ('medical_claim', ref('stg_profiling__medical_lines'), medical_line_columns(), 'hcpcs_code'),
    ('pharmacy_claim', ref('stg_profiling__pharmacy_lines'), pharmacy_line_columns(), 'ndc_code'),
] %}
{% set bill_hash = quick_hash(['person_id', 'claim_start_date']) %}

with
{% for table_name, staged, columns, code in tables %}
    {% set service_hash = quick_hash(['person_id', 'service_date', code]) %}
    {% set is_suspect = either_amount() ~ ' < 0 or is_marked_reversed' %}
    {% if table_name == 'medical_claim' %}
        {% set is_suspect = is_suspect ~ " or (claim_type = 'professional' and " ~ either_amount() ~ ' = 0)' %}
    {% endif %}
    {{ table_name }}_suspects as (
        -- Rows that share a key. Each line number sets one bit, so these claims have more rows than bits.
        select claim_hash
        from {{ staged }}
        group by claim_hash
        having count(*) > bit_count(bit_or(cast(1 as bigint) << abs(coalesce(claim_line_number, 0) % 62)))
        union all
        -- Lines of one service, one of them negative, marked as reversed or unpaid.
        select claim_hash
        from (
            select claim_hash, is_marked_reversed, count(*) over (partition by {{ service_hash }}) as service_rows
            from {{ staged }}
            where
                set_aside_reason is null
                and {{ service_hash }} in (
                    select {{ service_hash }} from {{ staged }}
                    where set_aside_reason is null and ({{ is_suspect }})
                )
        ) as services
        where service_rows > 1 or is_marked_reversed
        {% if table_name == 'medical_claim' %}
            union all
            -- Facility claims that start on the day of a replacement or a void.
            select claim_hash from {{ staged }}
            where
                claim_type = 'institutional'
                and {{ bill_hash }} in (
                    select {{ bill_hash }} from {{ staged }}
                    where ({{ is_replacement('bill_type_code') }} or bill_type_code like '__8') and not is_final_version
                )
        {% endif %}
    ),
{% endfor %}

suspect_rows as (
    {% for table_name, staged, columns, code in tables %}
        select
            '{{ table_name }}' as table_name,
            source_file,
            file_date,
            {% for column in reviewed_columns() %}
                {{ column if column in columns else 'null as ' ~ column }},
            {% endfor %}
            {{ 'cast(service_date as string)' if table_name == 'pharmacy_claim' else "''" }} as fill_date,
            is_marked_reversed and {{ either_amount() }} >= 0 as is_marked,
            set_aside_reason is not null as is_denied
        from {{ staged }}
        where
            coalesce(set_aside_reason, 'denied') = 'denied'
            and claim_hash in (select suspects.claim_hash from {{ table_name }}_suspects as suspects)
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

-- The numbers follow from the rows' values alone, so a tie that they break falls the same way in every run.
select
    *,
    cast(claim_hash as string) || '.' || lpad(cast(row_number() over (
        partition by claim_hash
        order by
            table_name, is_denied, is_marked, {{ reviewed_columns() | join(' nulls last, ') }},
            file_date desc nulls last, source_file
    ) as string), 7, '0') as row_id
from suspect_rows
