{#- A query: `volumes` (subject, month_index, covered_days, line_count), with the lines that a usual month would have
    for as many covered days, and whether the month is thin. -#}
{% macro against_usual_month(volumes) -%}
    with busy_months as (
        select subject, {{ percentile('line_count / covered_days', 0.9) }} as rate
        from {{ volumes }}
        where line_count > 0
        group by subject
    ),

    -- The median of the months that are anywhere near full, so that it holds even when most months are thin.
    usual_months as (
        select volume.subject, {{ percentile('volume.line_count / volume.covered_days', 0.5) }} as rate
        from {{ volumes }} as volume
        inner join busy_months on volume.subject = busy_months.subject
        where 4 * volume.line_count / volume.covered_days >= busy_months.rate
        group by volume.subject
    ),

    with_usual as (
        select volume.*, round(usual_months.rate * volume.covered_days, 2) as usual_lines
        from {{ volumes }} as volume
        inner join usual_months on volume.subject = usual_months.subject
    )

    select
        *,
        -- Facility claims are fewer and come in lumps. The second test keeps chance from flagging a small file.
        line_count < case when subject = 'facility lines' then 0.4 else 0.6 end * usual_lines
        and usual_lines - line_count > 4 * sqrt(usual_lines) as is_thin
    from with_usual
{%- endmacro %}
