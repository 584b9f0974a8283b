# The meta keys are those of ../standard/_sources.yml, and:
#   feeds: the standard table that the rows become     supplies: each standard column, and the column that it needs
#   file_name: a pattern for CMS's name of the file    year_column: taken, when absent, from a file name with a year within `years`
sources:
  - name: profiling_desynpuf
    description: "{{ doc('profiling_input_desynpuf') }}"
    schema: "{{ target.schema }}_profiling_input"
    tables:
      - name: desynpuf_beneficiary
        description: >
          One row per person and year, with counts of covered months.
          [profiling_desynpuf](#!/source_list/profiling_desynpuf) describes how the files are read.
        config:
          meta:
            feeds: eligibility
            file_name: beneficiary_summary
            year_column: year
            years: [2008, 2010]
            required: [desynpuf_id, year, bene_hi_cvrage_tot_mons, bene_smi_cvrage_tot_mons, bene_hmo_cvrage_tot_mons,
                       plan_cvrg_mos_num]
            filled: [desynpuf_id, year, bene_hi_cvrage_tot_mons, bene_smi_cvrage_tot_mons]
            columns:
              desynpuf_id: person
              year: year
              bene_birth_dt: birth_date
              bene_death_dt: date
              bene_sex_ident_cd: gender
              sp_state_code: code
              bene_hi_cvrage_tot_mons: integer
              bene_smi_cvrage_tot_mons: integer
              bene_hmo_cvrage_tot_mons: integer
              plan_cvrg_mos_num: integer
            supplies:
              person_id: desynpuf_id
              enrollment_start_date: year
              enrollment_end_date: year
              birth_date: bene_birth_dt
              death_date: bene_death_dt
              gender: bene_sex_ident_cd
              payer_type: desynpuf_id
              medical_benefit: bene_hi_cvrage_tot_mons
              pharmacy_benefit: plan_cvrg_mos_num
              buy_in_code: bene_hi_cvrage_tot_mons
              managed_care_flag: bene_hmo_cvrage_tot_mons
              ssa_state_code: sp_state_code

      - name: desynpuf_carrier
        description: One row per professional claim, with 13 slots for lines.
        config:
          meta:
            feeds: medical_claim
            file_name: carrier_claims
            required: [desynpuf_id, clm_id, clm_from_dt, hcpcs_cd_1, prf_physn_npi_1, tax_num_1, line_nch_pmt_amt_1,
                       line_alowd_chrg_amt_1, line_prcsg_ind_cd_1]
            filled: [desynpuf_id, clm_id]
            columns:
              desynpuf_id: person
              clm_id: id
              clm_from_dt: date
              clm_thru_dt: date
              icd9_dgns_cd_1..8: diagnosis
              prf_physn_npi_1..13: id
              tax_num_1..13: id
              hcpcs_cd_1..13: code
              line_nch_pmt_amt_1..13: amount
              line_alowd_chrg_amt_1..13: amount
              line_prcsg_ind_cd_1..13: text
              line_icd9_dgns_cd_1..13: diagnosis
            supplies:
              <<: &claim
                claim_id: clm_id
                claim_line_number: clm_id
                person_id: desynpuf_id
                claim_type: clm_id
                claim_start_date: clm_from_dt
                claim_end_date: clm_thru_dt
                paid_amount: clm_id
                diagnosis_code_type: icd9_dgns_cd_1
                diagnosis_code_1..8: icd9_dgns_cd_1
              allowed_amount: line_alowd_chrg_amt_1
              hcpcs_code: hcpcs_cd_1
              rendering_npi: prf_physn_npi_1
              billing_tin: tax_num_1
              diagnosis_code_9: line_icd9_dgns_cd_1

      - name: desynpuf_inpatient
        description: One row per inpatient claim and segment.
        config:
          meta:
            feeds: medical_claim
            file_name: inpatient_claims
            required: [desynpuf_id, clm_id, segment, clm_from_dt, clm_pmt_amt, clm_admsn_dt, nch_bene_dschrg_dt,
                       clm_utlztn_day_cnt, clm_pass_thru_per_diem_amt]
            filled: [desynpuf_id, clm_id, segment]
            columns:
              <<: &facility_columns
                desynpuf_id: person
                clm_id: id
                segment: integer
                clm_from_dt: date
                clm_thru_dt: date
                prvdr_num: id
                clm_pmt_amt: amount
                icd9_dgns_cd_1..10: diagnosis
                icd9_prcdr_cd_1: procedure
              clm_admsn_dt: date
              nch_bene_dschrg_dt: date
              clm_utlztn_day_cnt: integer
              clm_pass_thru_per_diem_amt: amount
              clm_drg_cd: code
            supplies:
              <<: &facility
                <<: *claim
                facility_npi: prvdr_num
                diagnosis_code_1..10: icd9_dgns_cd_1
                procedure_code_type: icd9_prcdr_cd_1
                procedure_code_1: icd9_prcdr_cd_1
              admission_date: clm_admsn_dt
              discharge_date: nch_bene_dschrg_dt
              paid_days: clm_utlztn_day_cnt
              drg_code_type: clm_drg_cd
              drg_code: clm_drg_cd

      - name: desynpuf_outpatient
        description: One row per outpatient claim and segment, with 45 slots for codes and one amount.
        config:
          meta:
            feeds: medical_claim
            file_name: outpatient_claims
            # The Part B deductible is not used: it tells this file from the inpatient one.
            required: [desynpuf_id, clm_id, segment, clm_from_dt, clm_pmt_amt, hcpcs_cd_1, nch_bene_ptb_ddctbl_amt]
            filled: [desynpuf_id, clm_id, segment]
            columns:
              <<: *facility_columns
              hcpcs_cd_1..45: code
              nch_bene_ptb_ddctbl_amt: amount
            supplies:
              <<: *facility
              hcpcs_code: hcpcs_cd_1

      - name: desynpuf_drug_event
        description: One row per prescription fill.
        config:
          meta:
            feeds: pharmacy_claim
            file_name: prescription_drug_events
            required: [desynpuf_id, pde_id, srvc_dt, prod_srvc_id, tot_rx_cst_amt, ptnt_pay_amt]
            filled: [desynpuf_id, pde_id]
            columns:
              desynpuf_id: person
              pde_id: id
              srvc_dt: date
              prod_srvc_id: code
              days_suply_num: days
              tot_rx_cst_amt: amount
              ptnt_pay_amt: amount
            supplies:
              claim_id: pde_id
              claim_line_number: pde_id
              person_id: desynpuf_id
              dispensing_date: srvc_dt
              ndc_code: prod_srvc_id
              days_supply: days_suply_num
              paid_amount: tot_rx_cst_amt
              allowed_amount: tot_rx_cst_amt
