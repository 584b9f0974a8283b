{% do setting('input_layout') %}
select * from {{ source('profiling_reader', 'input_notes') }}
