-- Rule C1. Staging's input depends on the layout in use, so its macros are tested here rather than in a unit test.
{% set examples = [
    (icd_code_list('given', 'diagnosis'), {
        '414.01': '41401', ' v45.1 ': 'V451', '42': '042', '38.9': '0389', '410.10| |4280|e11.9': '41010|4280|E119'
    }),
    (icd_code_list('given', 'procedure'), {'66': '0066', '0.66': '0066', '064': '064', '36.1': '361', '6.4': '064'}),
    (fixed_width_code('given', 2), {'6': '06', '6.0': '06', 'c3': 'C3'}),
    (fixed_width_code('given', 5), {'1960': '01960', 'g0290 ': 'G0290', '992130': '992130'}),
    (fixed_width_code('given', 9), {'12345678': '012345678', '12-3456789': '123456789'}),
    (tidy_code('given'), {' Medicare. ': 'MEDICARE'}),
    (bill_type_code('given'), {'0721': '721', '721': '721', '011x': '11X', '11': '11X', '011': '11X'}),
    (drg_code('given'), {'0291': '291', '291': '291', '64': '064', '0064': '064', '1944': '1944'}),
    (ndc_code('given'), {
        '6095254': '00006095254', '63653-1171-6': '63653117106', '0006-952-54': '00006095254',
        '68180 515 01': '68180051501'
    }),
] %}

with results as (
    {% for expression, spellings in examples %}
        select
            given,
            wanted,
            {{ expression }} as found
        from (
            {% for given, wanted in spellings.items() %}
                select '{{ given }}' as given, '{{ wanted }}' as wanted {{ 'union all' if not loop.last }}
            {% endfor %}
        ) as spellings
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select given, wanted, found from results
where found is distinct from wanted
