models:
  - name: int_cad__episode_drivers
    description: >
      One row per episode and driver that it has: a category's related cost, its related admissions or emergency visits
      (rule T4), or a repeat revascularization. This project's addition to CAD section 9.
