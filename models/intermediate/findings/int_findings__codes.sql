-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with diagnoses as (select * from {{ ref('int_codes__diagnoses') }}),

procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

service_categories as (select * from {{ ref('claims__service_categories') }}),

windows as (select * from {{ ref('int_claims__price_windows') }}),

known_diagnoses as (
    select code_system, {{ each_word('codes') }} as code from {{ ref('claims__known_diagnoses') }}
),

code_uses as (
    select 'diagnosis' as kind, diagnoses.code, diagnoses.line_count as uses, known_diagnoses.code is null as is_unknown
    from diagnoses
    left join known_diagnoses
        on diagnoses.code_system = known_diagnoses.code_system and diagnoses.code = known_diagnoses.code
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

commonest_codes as (
    select
        kind,
        sum(uses) as uses,
        sum(uses) filter (where is_unknown) as unknown_uses,
        max_by(code, (uses, code)) filter (where is_unknown) as commonest
    from code_uses
    group by kind
),

shares as (
    select kind, uses, unknown_uses, {{ quotable('commonest') }} as commonest from commonest_codes
)

{% for kind, table_name, subject, effect in [
    ('diagnosis', 'medical_claim', 'diagnoses have a code that is not in the bundled code tables',
        'In risk adjustment, each gets the hierarchical condition category (HCC) of its parent code, if there is one. '
        ~ 'If there are many, check for lost leading zeros or a wrong diagnosis_code_type.'),
    ('hcpcs', 'medical_claim', 'CPT and HCPCS codes are not in the bundled table of service categories (BETOS)',
        'They are still priced. Their cost is reported as unclassified, unless the line has a betos_code or the code '
        ~ 'is a listed visit code.'),
    ('ndc', 'pharmacy_claim', 'prescription fills have a National Drug Code (NDC) that is not in the drug tables',
        'The drug is unknown, so they cannot count toward the cost of an episode. Supply generic_name, or name the '
        ~ 'drugs in a drug table.'),
] %}
    {% call finding('unknown_' ~ kind ~ '_codes', table_name, '100 * unknown_uses > uses', 'unknown_uses') %}
        {{ share_text('unknown_uses', 'uses') }} {{ subject }}[~', most often ' || commonest]. {{ effect }}
    {% endcall %}
    -- Only the cost measures use these tables, and not all of them count drugs.
    from shares
    where
        kind = '{{ kind }}' and unknown_uses > 0
        and exists (select 1 from windows where windows.counts_drugs or {{ kind != 'ndc' }})
    {{ 'union all' if not loop.last }}
{% endfor %}
