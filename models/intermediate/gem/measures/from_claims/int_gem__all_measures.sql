-- dbt cannot find a model by its name's pattern, so a new measure is listed here.
{% for measure in [
    ref('int_gem__m01_breast_screening'),
    ref('int_gem__m02_to_05_diabetes'),
    ref('int_gem__m06_cardiovascular_ldl'),
    ref('int_gem__m07_beta_blocker'),
    ref('int_gem__m08_beta_blocker_persistence'),
    ref('int_gem__m09_drug_monitoring'),
    ref('int_gem__m10_antidepressant'),
    ref('int_gem__m11_antirheumatic'),
    ref('int_gem__m12_colorectal_screening'),
    ref('int_gem__m13_kidney_evaluation'),
    ref('int_gem__m14_statin_therapy'),
    ref('int_gem__m15_adherence'),
] %}
    select * from {{ measure }}
    {{ 'union all' if not loop.last }}
{% endfor %}
