-- Python chose the model by its own predictions; SQL works them out again from the coefficients. They must agree.
select fitted.model_number
from {{ ref('int_cad__refit_models') }} as fitted
inner join {{ ref('cad_risk_models') }} as evaluated on fitted.model_number = evaluated.model_number
where
    fitted.is_fitted
    and (
        evaluated.validation_mse is null
        or abs(fitted.validation_mse - evaluated.validation_mse) > 0.01 + 1e-8 * fitted.validation_mse
    )
