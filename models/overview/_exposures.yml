version: 2

exposures:
  - name: profiling_report
    label: Report site
    type: dashboard
    description: >
      The command `physician-profiling report` writes this website. It has an overview, and a page for each provider,
      medical group and organization. The CAD provider summary on a provider's page follows section 8 of the published
      measure, and the tables of episode costs follow section 9. The rest is this project's addition.
    owner: &owner {name: physician_profiling}
    config:
      # dbt stops if an exposure depends on a disabled model. A project that installs this one as a package can
      # disable models in ways that this file cannot see, so the exposures are off there.
      enabled: &both_methods >-
        {{ (target.profile_name == 'physician_profiling'
        and 'false' not in (var('gem_enabled', true) ~ var('cad_enabled', true)) | lower) | as_bool }}
    depends_on:
      - ref('cad_attribution_sensitivity')
      - ref('cad_attributions')
      - ref('cad_cost_distribution')
      - ref('cad_cost_drivers')
      - ref('cad_episode_summaries')
      - ref('cad_funnel')
      - ref('cad_group_results')
      - ref('cad_group_stratum_results')
      - ref('cad_provider_reliability')
      - ref('cad_provider_stratum_results')
      - ref('cad_provider_summaries')
      - ref('cad_provider_tiers')
      - ref('cad_provider_type_summaries')
      - ref('cad_risk_calibration')
      - ref('cad_risk_evaluation')
      - ref('cad_service_differences')
      - ref('cad_top_services')
      - ref('gem_care_gaps')
      - ref('gem_clinician_rates')
      - ref('gem_clinician_scorecards')
      - ref('gem_funnel')
      - ref('gem_group_category_costs')
      - ref('gem_group_composites')
      - ref('gem_group_costs')
      - ref('gem_group_providers')
      - ref('gem_group_rates')
      - ref('gem_group_scorecards')
      - ref('gem_groups')
      - ref('gem_patients_to_review')
      - ref('gem_service_differences')
      - ref('gem_spending')
      - ref('gem_spending_bridge')
      - ref('gem_visits')
      - ref('gem_worklist')
      - ref('physician_profiling', 'person_names')
      - ref('physician_profiling', 'group_names')
      - ref('physician_profiling', 'provider_names')
      - ref('rating_coverage')
      - ref('physician_profiling', 'input_quality')
      - ref('physician_profiling', 'run_parameters')

  - name: profiling_explanation
    label: Explanation of one person
    type: application
    description: >
      The command `physician-profiling explain` prints this account of one person. It says why the person was or was
      not attributed to a medical group, and why the person was or was not included in each measure. It is this
      project's addition.
    owner: *owner
    config:
      enabled: *both_methods
    depends_on:
      - ref('cad_attributions')
      - ref('cad_candidates')
      - ref('cad_enrollment_gaps')
      - ref('cad_episode_events')
      - ref('cad_episode_hccs')
      - ref('cad_episodes')
      - ref('cad_exclusion_evidence')
      - ref('cad_revascularizations')
      - ref('cad_visits')
      - ref('gem_attribution_candidates')
      - ref('gem_attributions')
      - ref('gem_beneficiaries')
      - ref('gem_beneficiary_category_costs')
      - ref('gem_beneficiary_costs')
      - ref('gem_beneficiary_measures')
      - ref('gem_cost_coefficients')
      - ref('gem_cost_hccs')
      - ref('gem_measure_rates')
      - ref('gem_measure_results')
      - ref('gem_risk_scores')
      - ref('gem_risk_terms')
      - ref('gem_care_gaps')
      - ref('gem_patients_to_review')
      - ref('gem_visits')
      - ref('gem_worklist')
      - ref('physician_profiling', 'person_aliases')
