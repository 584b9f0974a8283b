# Why people seek care. Each name is also a concept of diagnoses.csv.
#   share       of all people, and of the revascularized; a condition without one is a passing complaint of anyone's
#   is_related  its diagnoses are in the CAD measure's Table B1
#   hcc         the CMS-HCC V12 category of all its diagnoses, for those with a known effect on episode cost:
#               factor when effects multiply, dollars when they add
#   care        encounters of encounters.yml, each with its mean number a year
#   drugs       concepts of drugs.csv, each with the share who take one
#   current_care, current_drugs  what today's care adds to those two

checkup:
  care: {vaccine_visit: 0.45, primary_visit: 0.3, blood_tests: 0.2, hospital_tests: 0.2, home_visit: 0.1}
infection:
  care: {primary_visit: 0.45, emergency: 0.1, pneumonia_stay: 0.035, sepsis_stay: 0.015}
  current_care: {urgent_care_visit: 0.15, retail_clinic_visit: 0.05, remote_visit: 0.08}
general_symptom:
  care: {primary_visit: 0.45, blood_tests: 0.25, hospital_tests: 0.2, scan: 0.2, emergency: 0.12}
  current_care: {urgent_care_visit: 0.08, remote_visit: 0.1}
joint_pain:
  care: {primary_visit: 0.3, joint_visit: 0.2, therapy: 0.5, scan: 0.1, mobility_aid: 0.12, hip_fracture_stay: 0.008}
skin_complaint:
  care: {skin_visit: 0.35, foot_visit: 0.3}
digestive_complaint:
  care: {primary_visit: 0.2, endoscopy: 0.12, bowel_stay: 0.015, gallbladder_stay: 0.008}
  drugs: {acid_reducer: 0.2}
urinary_complaint:
  care: {urology_visit: 0.25}
chest_pain:
  is_related: true
  care: {cardiology_consult: 0.06, stress_test: 0.04, heart_emergency: 0.03, chest_pain_stay: 0.012}

hypertension:
  share: [0.56, 0.78]
  is_related: true
  care: {primary_visit: 1.4, blood_tests: 0.35}
  drugs: {ace_inhibitor: 0.36, angiotensin_blocker: 0.18, diuretic: 0.3, calcium_blocker: 0.25, other_beta_blocker: 0.1}
  current_care: {remote_visit: 0.12}
coronary_disease:
  share: [0.2, 1]
  is_related: true
  care:
    {cardiology_visit: 1.1, primary_visit: 0.4, stress_test: 0.2, echo: 0.15, catheterization: 0.04,
     angina_stay: 0.03, infarction_stay: 0.03}
  drugs: {beta_blocker: 0.6, statin: 0.6, nitrate: 0.15}
heart_failure:
  share: [0.12, 0.24]
  is_related: true
  hcc: 80
  factor: 1.5
  dollars: 5500
  care: {cardiology_visit: 0.9, primary_visit: 0.7, echo: 0.4, heart_failure_stay: 0.17}
  drugs: {diuretic: 0.7, ace_inhibitor: 0.3, digoxin: 0.2}
  current_drugs: {sacubitril: 0.1}
arrhythmia:
  share: [0.11, 0.22]
  is_related: true
  hcc: 92
  factor: 1.3
  dollars: 3400
  care: {cardiology_visit: 0.8, clotting_tests: 2.5, heart_monitor: 0.4, arrhythmia_stay: 0.08}
  drugs: {anticoagulant: 0.55, digoxin: 0.2}
vascular_disease:
  share: [0.11, 0.22]
  is_related: true
  hcc: 105
  factor: 1.35
  dollars: 3900
  care: {primary_visit: 0.5, vascular_scan: 0.5}
stroke:
  share: [0.035, 0.05]
  is_related: true
  hcc: 96
  factor: 1.25
  dollars: 2800
  care: {neurology_visit: 1.2, scan: 0.3, stroke_stay: 0.15}
kidney_disease:
  share: [0.09, 0.15]
  hcc: 131
  factor: 1.25
  dollars: 2500
  care: {nephrology_visit: 1.7, blood_tests: 1}
lung_disease:
  share: [0.12, 0.18]
  hcc: 108
  factor: 1.2
  dollars: 2000
  care: {primary_visit: 0.7, lung_visit: 0.7, breathing_supplies: 1.5, lung_stay: 0.1}
  drugs: {inhaler: 0.5}
diabetes:
  share: [0.25, 0.36]
  hcc: 19
  factor: 1.15
  dollars: 1500
  care: {primary_visit: 1.2, endocrinology_visit: 0.6, diabetes_tests: 1.3, diabetes_supplies: 1, eye_visit: 0.4}
  drugs: {diabetes_drug: 0.75}
  current_drugs: {newer_diabetes_drug: 0.25, insulin: 0.2}
parkinsons:
  share: [0.014, 0.014]
  hcc: 73
  factor: 1.6
  dollars: 7000
  care: {neurology_visit: 2.5, therapy: 1}
  drugs: {parkinsons_drug: 0.85}
multiple_sclerosis:
  share: [0.005, 0.004]
  hcc: 72
  factor: 1.5
  dollars: 6000
  care: {neurology_visit: 2.5, scan: 0.5}
depression:
  share: [0.07, 0.07]
  hcc: 55
  factor: 1
  dollars: 0
  care: {psychiatry_visit: 2.4, primary_visit: 0.4}
  drugs: {antidepressant: 0.8}
  current_care: {remote_visit: 0.3}
epilepsy:
  share: [0.025, 0.025]
  hcc: 74
  factor: 1
  dollars: 0
  care: {neurology_visit: 2.2}
  drugs: {anticonvulsant: 0.9}
rheumatoid_arthritis:
  share: [0.03, 0.035]
  hcc: 38
  factor: 1
  dollars: 0
  care: {rheumatology_visit: 3, blood_tests: 1}
  drugs: {antirheumatic: 0.7}
high_cholesterol:
  share: [0.42, 0.7]
  care: {lipid_tests: 0.9, primary_visit: 0.4}
  drugs: {statin: 0.55}
thyroid_disease:
  share: [0.13, 0.12]
  care: {thyroid_tests: 1, primary_visit: 0.3, endocrinology_visit: 0.3}
  drugs: {thyroid_hormone: 0.8}
osteoarthritis:
  share: [0.2, 0.2]
  care: {primary_visit: 0.5, joint_visit: 0.4, therapy: 0.6, joint_replacement_stay: 0.05}
  drugs: {pain_reliever: 0.3}
eye_disease:
  share: [0.3, 0.3]
  care: {eye_visit: 1.3, cataract_surgery: 0.14}

# The CAD measure's clinical exclusions.
cancer:
  share: [0.025, 0.02]
  care: {chemotherapy: 4, radiation: 1.5, scan: 1, hospital_tests: 2}
esrd:
  share: [0.01, 0.015]
  care: {dialysis: 12}
liver_failure:
  share: [0.002, 0.004]
  care: {primary_visit: 2, hospital_tests: 2, transplant_stay: 0.3}
hiv:
  share: [0.003, 0.003]
  care: {hiv_visit: 3}
pregnancy:
  share: [0.001, 0.003]
  care: {prenatal_visit: 2}
vasculitis:
  share: [0.004, 0.005]
  care: {rheumatology_visit: 2.5}
  drugs: {steroid: 0.8}
