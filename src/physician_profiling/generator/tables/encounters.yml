# Each kind of encounter, and the claims that it leaves.
#   diagnosis  a concept of diagnoses.csv; by default, that of the condition that led here
#   nights     fewest and most; encounters that have it never overlap
#   stay       a concept of stays.csv
#   nursing    the share that a nursing stay follows
#   is_current  only today's care has it
# Each claim:
#   by         a role of roles.csv, or manager: the physician who runs the person's care after a revascularization
#   form       a form of catalog.FORMS; office by default
#   lines      concepts of services.csv, each with its mean number of lines
#   at_discharge  dates the claim at the end of the stay

primary_visit:
  claims: [{by: primary_care, lines: {office_visit: 1, blood_draw: 0.2, injection: 0.1, urine_test: 0.08}}]
vaccine_visit:
  claims: [{by: primary_care, lines: {vaccination: 2}}]
home_visit:
  claims: [{by: primary_care, form: home, lines: {home_visit: 1}}]
follow_up:
  claims: [{by: manager, lines: {office_visit: 1, ecg: 0.35}}]
cardiology_visit:
  claims: [{by: cardiology, lines: {office_visit: 1, ecg: 0.5}}]
cardiology_consult:
  claims: [{by: cardiology, lines: {new_patient: 1, ecg: 0.8}}]
endocrinology_visit:
  claims: [{by: endocrinology, lines: {office_visit: 1, diabetes_test: 0.4}}]
nephrology_visit:
  claims: [{by: nephrology, lines: {office_visit: 1, urine_test: 0.3}}]
neurology_visit:
  claims: [{by: neurology, lines: {office_visit: 1, nerve_test: 0.15}}]
psychiatry_visit:
  claims: [{by: psychiatry, lines: {office_visit: 1, psychotherapy: 0.4}}]
rheumatology_visit:
  claims: [{by: rheumatology, lines: {office_visit: 1, immune_test: 0.3, joint_injection: 0.2}}]
lung_visit:
  claims: [{by: pulmonology, lines: {office_visit: 1, lung_test: 0.8, chest_image: 0.2}}]
hiv_visit:
  claims: [{by: infectious_disease, lines: {office_visit: 1, immune_test: 1.5}}]
prenatal_visit:
  claims: [{by: obstetrics, lines: {prenatal_care: 1}}]
skin_visit:
  claims:
    - {by: dermatology, lines: {office_visit: 0.7, skin_procedure: 1.4}}
    - {by: pathology, form: laboratory, lines: {pathology: 0.3}}
foot_visit:
  claims: [{by: podiatry, lines: {foot_care: 1.3}}]
eye_visit:
  claims: [{by: ophthalmology, lines: {eye_exam: 1, eye_test: 0.6}}]
joint_visit:
  claims: [{by: orthopedics, lines: {new_patient: 1, bone_image: 0.8, joint_injection: 0.5}}]
urology_visit:
  claims: [{by: urology, lines: {office_visit: 1, urology_procedure: 0.5, urine_test: 0.6}}]
therapy:
  claims: [{by: therapy, lines: {physical_therapy: 3}}]

blood_tests:
  claims: [{by: laboratory, form: laboratory, lines: {blood_draw: 0.7, chemistry: 2}}]
hospital_tests:
  claims: [{by: hospital, form: outpatient, lines: {blood_draw: 1, chemistry: 2.5, urine_test: 0.3}}]
lipid_tests:
  claims: [{by: laboratory, form: laboratory, lines: {lipid_test: 1, chemistry: 0.7}}]
diabetes_tests:
  claims: [{by: laboratory, form: laboratory, lines: {diabetes_test: 1.5}}]
thyroid_tests:
  claims: [{by: laboratory, form: laboratory, lines: {thyroid_test: 1.3}}]
clotting_tests:
  claims: [{by: laboratory, form: laboratory, lines: {clotting_test: 1}}]
scan:
  claims:
    - {by: hospital, form: outpatient, lines: {scan: 1}}
    - {by: radiology, form: at_outpatient, lines: {scan_reading: 1}}
echo:
  claims: [{by: cardiology, lines: {echo: 1, doppler: 1}}]
stress_test:
  claims: [{by: cardiology, lines: {stress_test: 1, perfusion_scan: 0.8, tracer: 0.8}}]
heart_monitor:
  claims: [{by: cardiology, lines: {heart_monitor: 1}}]
vascular_scan:
  claims: [{by: radiology, lines: {vascular_scan: 1}}]
rehabilitation:
  claims: [{by: hospital, form: outpatient, lines: {rehabilitation: 1}}]
catheterization:
  claims:
    - {by: hospital, form: outpatient, lines: {cath_room: 1, cath_drug: 1, supplies: 1}}
    - {by: cardiology, form: at_outpatient, lines: {cath: 1}}

mammogram: {claims: [{by: radiology, lines: {mammogram: 1}}]}
retinal_exam: {claims: [{by: ophthalmology, lines: {eye_exam: 1}}]}
cholesterol_check: {claims: [{by: laboratory, form: laboratory, lines: {ldl_test: 1}}]}
hba1c_check: {claims: [{by: laboratory, form: laboratory, lines: {hba1c_test: 1}}]}
urine_protein_check: {claims: [{by: laboratory, form: laboratory, lines: {urine_protein_test: 1}}]}
metabolic_check: {claims: [{by: laboratory, form: laboratory, lines: {metabolic_panel: 1}}]}
drug_level_check: {claims: [{by: laboratory, form: laboratory, lines: {phenytoin_level: 1, carbamazepine_level: 1}}]}
stool_test: {claims: [{by: laboratory, form: laboratory, lines: {stool_test: 1}}]}

emergency:
  claims:
    - {by: hospital, form: outpatient, lines: {emergency_room: 1, chemistry: 2, chest_image: 0.4, supplies: 0.5}}
    - {by: emergency, form: at_emergency, lines: {emergency_visit: 1}}
heart_emergency:
  diagnosis: chest_pain
  claims:
    - {by: ambulance, form: ambulance, lines: {ambulance: 1, mileage: 1}}
    - {by: hospital, form: outpatient, lines: {emergency_room: 1, cardiac_marker: 2, ecg_tracing: 1, chest_image: 1}}
    - {by: emergency, form: at_emergency, lines: {emergency_visit: 1, ecg_reading: 1}}
cataract_surgery:
  claims:
    - {by: hospital, form: outpatient, lines: {cataract_room: 1, supplies: 1}}
    - {by: ophthalmology, form: at_outpatient, lines: {cataract_surgery: 1}}
endoscopy:
  claims:
    - {by: hospital, form: outpatient, lines: {endoscopy_room: 1, pathology: 0.5}}
    - {by: gastroenterology, form: at_outpatient, lines: {endoscopy: 1}}
chemotherapy:
  claims: [{by: oncology, lines: {office_visit: 0.6, chemotherapy: 1.3, cancer_drug: 1.5}}]
radiation:
  claims: [{by: radiation_oncology, lines: {radiation: 2}}]
dialysis:
  claims:
    - {by: dialysis_center, form: dialysis, lines: {dialysis_session: 13}}
    - {by: nephrology, form: at_dialysis, lines: {dialysis_month: 1}}
hospice:
  claims: [{by: hospice, form: hospice, lines: {hospice_care: 1}}]
diabetes_supplies:
  claims: [{by: supplier, form: dme, lines: {diabetes_supply: 1.6}}]
breathing_supplies:
  claims: [{by: supplier, form: dme, lines: {breathing_supply: 1.4}}]
mobility_aid:
  claims: [{by: supplier, form: dme, lines: {mobility_aid: 1}}]

# Its fee is for a day. It follows a hospital stay, and may run into the next.
nursing_stay:
  nights: [5, 19]
  claims: [{by: nursing_home, form: nursing, lines: {nursing_care: 1}}]

# The fees of these four concepts are percentages of the stay's payment.
angina_stay:
  diagnosis: angina
  stay: angina
  nights: [1, 4]
  claims: &medical_stay
    - &ward {by: hospital, form: inpatient, lines: {room: 1, ward_pharmacy: 1, ward_laboratory: 1, ward_supplies: 1}}
    - {by: primary_care, form: at_inpatient, lines: {admission_visit: 1}}
    - {by: radiology, form: at_inpatient, lines: {chest_reading: 0.7}}
    - {by: primary_care, form: at_inpatient, at_discharge: true, lines: {hospital_visit: 1, discharge_visit: 1}}
chest_pain_stay: {diagnosis: chest_pain, stay: chest_pain, nights: [1, 2], claims: *medical_stay}
infarction_stay: {diagnosis: infarction, stay: infarction, nights: [2, 7], claims: *medical_stay}
heart_failure_stay: {stay: heart_failure, nights: [2, 8], claims: *medical_stay}
arrhythmia_stay: {stay: arrhythmia, nights: [1, 5], claims: *medical_stay}
stroke_stay: {stay: stroke, nights: [2, 9], nursing: 0.3, claims: *medical_stay}
lung_stay: {stay: lung_disease, nights: [2, 7], claims: *medical_stay}
pneumonia_stay: {diagnosis: pneumonia, stay: pneumonia, nights: [2, 8], nursing: 0.15, claims: *medical_stay}
sepsis_stay: {diagnosis: sepsis, stay: sepsis, nights: [3, 10], nursing: 0.25, claims: *medical_stay}
bowel_stay: {diagnosis: bowel_obstruction, stay: bowel_obstruction, nights: [2, 7], claims: *medical_stay}
gallbladder_stay:
  diagnosis: gallstones
  stay: gallstones
  nights: [1, 5]
  claims:
    - *ward
    - {by: surgery, form: at_inpatient, lines: {gallbladder_surgery: 1}}
    - &anesthesia {by: anesthesia, form: at_inpatient, lines: {anesthesia: 1}}
hip_fracture_stay:
  diagnosis: hip_fracture
  stay: hip_fracture
  nights: [4, 8]
  nursing: 0.7
  claims: [*ward, {by: orthopedics, form: at_inpatient, lines: {hip_repair: 1}}, *anesthesia]
joint_replacement_stay:
  stay: joint_replacement
  nights: [3, 5]
  nursing: 0.4
  claims: [*ward, {by: orthopedics, form: at_inpatient, lines: {joint_replacement: 1}}, *anesthesia]
transplant_stay:
  stay: liver_transplant
  nights: [8, 10]
  claims: [*ward, {by: surgery, form: at_inpatient, lines: {liver_transplant: 1}}]

stent_stay:
  diagnosis: revascularization
  stay: stent
  nights: [2, 4]
  claims: &stent_stay [*ward, {by: cardiology, form: at_inpatient, lines: {stent: 1, cath: 0.8, ecg_reading: 1}}]
overnight_stent: {diagnosis: revascularization, stay: stent, nights: [1, 1], claims: *stent_stay}
outpatient_stent:
  diagnosis: coronary_disease
  nights: [0, 0]
  claims:
    - {by: hospital, form: outpatient, lines: {stent_room: 1, cath_drug: 1.5, supplies: 1}}
    - {by: cardiology, form: at_outpatient, lines: {stent: 1}}
bypass_stay:
  diagnosis: revascularization
  stay: bypass
  nights: [5, 10]
  nursing: 0.2
  claims:
    - *ward
    - {by: heart_surgery, form: at_inpatient, lines: {bypass: 1, bypass_graft: 1}}
    - {by: anesthesia, form: at_inpatient, lines: {heart_anesthesia: 1}}
    - {by: cardiology, form: at_inpatient, at_discharge: true, lines: {hospital_visit: 1, discharge_visit: 1}}

# Today's care alone.
wellness_visit:
  is_current: true
  diagnosis: wellness
  claims: [{by: primary_care, lines: {wellness_visit: 1}}]
remote_visit:
  is_current: true
  claims: [{by: primary_care, form: telehealth, lines: {remote_visit: 1}}]
urgent_care_visit:
  is_current: true
  claims: [{by: urgent_care, form: urgent_care, lines: {office_visit: 1, urine_test: 0.2}}]
retail_clinic_visit:
  is_current: true
  claims: [{by: retail_clinic, form: retail_clinic, lines: {office_visit: 1}}]
kidney_check:
  is_current: true
  claims:
    - {by: laboratory, form: laboratory, lines: {metabolic_panel: 1, urine_protein_test: 1, urine_creatinine_test: 1}}
