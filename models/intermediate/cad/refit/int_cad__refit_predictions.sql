with episodes as (select * from {{ ref('int_cad__observed_costs') }}),

hccs as (select * from {{ ref('int_cad__hccs') }}),

fits as (select * from {{ ref('int_cad__refit_fits') }}),

episode_terms as (
    select
        person_id,
        'intercept' as term
    from episodes
    union all
    select
        person_id,
        'male' as term
    from episodes
    where is_male
    union all
    select
        person_id,
        'hcc_' || cast(hcc as string) as term
    from hccs
),

linear_predictors as (
    select
        episode_terms.person_id,
        fits.model_number,
        fits.distribution,
        -- A decimal sum is the same in any order, so that people with the same terms tie exactly.
        cast(sum(cast(fits.coefficient as decimal(28, 12))) as double) as linear_predictor
    from episode_terms
    inner join fits on episode_terms.term = fits.term
    group by episode_terms.person_id, fits.model_number, fits.distribution
)

select
    person_id,
    model_number,
    case when distribution = 'gamma' then exp(linear_predictor) else linear_predictor end as expected_cost
from linear_predictors
