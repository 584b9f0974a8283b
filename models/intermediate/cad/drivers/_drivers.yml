models:
  - name: int_cad__episode_drivers
    description: >
      One row per episode and cost driver that it has. A driver is the related cost in one category, the related
      admissions, the related emergency visits (rule T4), or a repeat revascularization. This model is this
      project's addition to CAD section 9. {{ doc('profiling_about_cad') }}
