{#- The whole of a mart: the columns of its contract, from the intermediate model that decides them. -#}
{% macro publish(relation) -%}
select
    {{ (model.columns or ['*']) | join(',\n    ') }}
from {{ relation }}
{%- endmacro %}
