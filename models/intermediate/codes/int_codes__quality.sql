-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'inpatient'
),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

service_categories as (select * from {{ ref('claims__service_categories') }}),

known_diagnoses as (
    select code_system, {{ each_word('codes') }} as code from {{ ref('claims__known_diagnoses') }}
),

diagnoses as (
    select diagnosis_system as code_system, {{ each_word('diagnosis_codes', '|') }} as code from medical_lines
),

diagnosis_counts as (
    select code_system, code, count(*) as uses
    from diagnoses
    group by code_system, code
),

code_uses as (
    select 'diagnosis' as kind, diagnosis_counts.code, diagnosis_counts.uses, known_diagnoses.code is null as is_unknown
    from diagnosis_counts
    left join known_diagnoses
        on diagnosis_counts.code_system = known_diagnoses.code_system and diagnosis_counts.code = known_diagnoses.code
    union all
    select
        'hcpcs' as kind, code, line_count as uses,
        code not in (select service_categories.hcpcs_code from service_categories) as is_unknown
    from procedure_codes
    where code_system = 'hcpcs'
    union all
    select 'ndc' as kind, ndc_code as code, fill_count as uses, generic_name is null as is_unknown
    from drugs
),

shares as (
    select
        kind,
        sum(uses) as uses,
        sum(uses) filter (where is_unknown) as unknown_uses,
        max_by(code, (uses, code)) filter (where is_unknown) as commonest
    from code_uses
    group by kind
)

{% for kind, table_name, subject, effect in [
    ('diagnosis', 'medical_claim', 'diagnoses are codes that the mappings do not know',
        'Each takes the HCC of its parent code, if there is one.'),
    ('hcpcs', 'medical_claim', 'CPT and HCPCS codes are not in the BETOS table',
        'They are priced, and unclassified unless the line or Table B2 gives a category.'),
    ('ndc', 'pharmacy_claim', 'fills have an NDC that the drug table does not know',
        'They cannot count as related: name them in a drug table or in generic_name.'),
] %}
    {% call finding('unknown_' ~ kind ~ '_codes', table_name, '100 * unknown_uses > uses', 'unknown_uses') %}
        [{{ share_text('unknown_uses', 'uses') }}] {{ subject }}, most often [commonest]. {{ effect }}
    {% endcall %}
    from shares where kind = '{{ kind }}' and unknown_uses > 0
    union all
{% endfor %}

{% for check_name, relation, condition, message in [
    ('missing_drg', 'stays', 'drg_code is null', 'stays have no DRG. They are priced by diagnosis category.'),
    ('missing_drg_type', 'stays', "drg_code_type = 'unknown-drg'",
        'stays have a DRG but no drg_code_type. They are priced apart from the others, and never from drg_price.'),
    ('discharge_before_admission', 'stay_claims', 'ends_before_it_starts',
        'claims for stays end before they start. Each is read as ending on its first day.'),
    ('missing_stay_date', 'stay_claims', 'lacks_date',
        'claims for stays have no start or no end date. Each is read as lasting from the first of its dates to the last, '
        ~ 'and is never judged a one-day stay. Supply admission_date and discharge_date.'),
] %}
    {% set cases = 'count(*) filter (where ' ~ condition ~ ')' %}
    {% call finding(check_name, 'medical_claim', 'warning', cases, 'sum(amount) filter (where ' ~ condition ~ ')') %}
        [{{ share_text(cases, 'count(*)') }}] {{ message }}
    {% endcall %}
    from {{ relation }} having {{ cases }} > 0
    union all
{% endfor %}
{% call finding('reversed_stays', 'medical_claim', 'info', 'sum(line_count)', 'sum(amount)') %}
    [sum(line_count)] lines are on stays whose payments and credits net to zero. Those stays count for nothing
    (rule C5).
{% endcall %}
from stay_claims where is_reversed having count(*) > 0
union all
{% call finding('negative_stays', 'medical_claim', 'warning', 'count(*)', 'sum(amount)') %}
    [count(*)] stays have credits greater than their payments. They count as stays, but are not priced.
{% endcall %}
from {{ ref('int_stays__stays') }} where amount < 0 having count(*) > 0
