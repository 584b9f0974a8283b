{% for reason in cad_exclusions() %}
    select
        '{{ reason }}' as exclusion,
        count(*) filter (where {{ reason }}) as people_flagged,
        count(*) filter (where exclusion_reason = '{{ reason }}') as people_with_this_reason,
        count(*) filter (
            where {{ reason }} and not ({{ cad_exclusions() | reject('eq', reason) | join(' or ') }})
        ) as people_excluded_by_this_alone
    from {{ ref('cad_candidates') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
