{% for declared in [ref('int_cad__price_window'), ref('int_gem__price_window')] %}
    select
        price_window, first_day, last_day, reference_year, cpi_series, needs_cpi, is_by_setting, is_detailed,
        counts_drugs
    from {{ declared }}
    {{ 'union all' if not loop.last }}
{% endfor %}
