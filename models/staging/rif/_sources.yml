# The meta keys are explained in ../standard/_sources.yml and ../desynpuf/_sources.yml.
# Columns have the names of CMS's 2023 release where they can; the aliases are mostly the BFD export's.
sources:
  - name: profiling_rif
    description: CMS research files (RIF), checked and typed at the start of the run. Empty under another layout.
    schema: "{{ target.schema }}_profiling_input"
    tables:
      - name: rif_beneficiary
        description: One row per person and year, with a column for each month's coverage.
        config:
          meta:
            feeds: eligibility
            file_name: ^beneficiar(y|ies)(_[0-9]+)?[.]
            required: [bene_id, bene_enrollmt_ref_yr, buy_in_1..12]
            filled: [bene_id, bene_enrollmt_ref_yr]
            # In an alias, {n} is the column's number and {month} this name for it.
            month_names: [jan, feb, mar, apr, may, jun, jul, aug, sept, oct, nov, dec]
            aliases:
              bene_enrollmt_ref_yr: [rfrnc_yr]
              bene_death_dt: [death_dt]
              sex_ident_cd: [bene_sex_ident_cd]
              buy_in_1..12: ["mdcr_entlmt_buyin_ind_{n:02}", "mdcr_entlmt_buyin_{n}_ind"]
              hmo_1..12: ["hmo_ind_{n:02}", "hmo_{n}_ind"]
              part_c_contract_1..12: ["ptc_cntrct_id_{n:02}", "ptc_cntrct_{month}_id"]
              part_d_contract_1..12: ["ptd_cntrct_id_{n:02}", "ptd_cntrct_{month}_id"]
            columns:
              bene_id: person
              bene_enrollmt_ref_yr: year
              bene_birth_dt: birth_date
              bene_death_dt: date
              sex_ident_cd: gender
              state_code: code
              covstart: date
              dml_ind: code
              buy_in_1..12: code
              hmo_1..12: code
              part_c_contract_1..12: code
              part_d_contract_1..12: code
            supplies:
              person_id: bene_id
              enrollment_start_date: bene_enrollmt_ref_yr
              enrollment_end_date: bene_enrollmt_ref_yr
              birth_date: bene_birth_dt
              death_date: bene_death_dt
              gender: sex_ident_cd
              payer_type: bene_id
              medical_benefit: buy_in_1
              pharmacy_benefit: part_d_contract_1
              medicare_start_date: covstart
              buy_in_code: buy_in_1
              managed_care_flag: hmo_1
              ssa_state_code: state_code

      - name: rif_carrier
        description: One row per line of a carrier or DME claim.
        config:
          meta:
            feeds: medical_claim
            file_name: ^(b?carrier|dme)(_[0-9]+)?[.]
            required: [bene_id, clm_id, nch_clm_type_cd, clm_from_dt, line_num, line_nch_pmt_amt]
            filled: [bene_id, clm_id, nch_clm_type_cd, line_num]
            aliases: {prf_physn_npi: [prvdr_npi]}
            columns:
              <<: &claim_columns
                bene_id: person
                clm_id: id
                dml_ind: code
                final_action: code
                clm_from_dt: date
                clm_thru_dt: date
                hcpcs_cd: code
                hcpcs_1st_mdfr_cd: code
                prncpal_dgns_cd: diagnosis
                prncpal_dgns_vrsn_cd: icd_version
                icd_dgns_vrsn_cd1: icd_version
              nch_clm_type_cd: code
              icd_dgns_cd1..12: diagnosis
              line_num: integer
              line_1st_expns_dt: date
              line_nch_pmt_amt: amount
              line_alowd_chrg_amt: amount
              line_place_of_srvc_cd: code
              line_icd_dgns_cd: diagnosis
              betos_cd: code
              prf_physn_npi: id
              prf_physn_upin: id
              prvdr_spclty: code
              tax_num: id
              line_prcsg_ind_cd: text
              carr_clm_pmt_dnl_cd: code
            supplies:
              <<: &claim
                claim_id: clm_id
                claim_line_number: clm_id
                person_id: bene_id
                claim_type: clm_id
                claim_start_date: clm_from_dt
                claim_end_date: clm_thru_dt
                paid_amount: clm_id
                hcpcs_code: hcpcs_cd
                hcpcs_modifier_1: hcpcs_1st_mdfr_cd
                diagnosis_code_type: icd_dgns_cd1
              claim_line_start_date: line_1st_expns_dt
              allowed_amount: line_alowd_chrg_amt
              place_of_service_code: line_place_of_srvc_cd
              betos_code: betos_cd
              rendering_npi: prf_physn_npi
              rendering_specialty_code: prvdr_spclty
              billing_tin: tax_num
              diagnosis_code_1..14: icd_dgns_cd1

      - name: rif_institutional
        description: One row per revenue line of an inpatient, outpatient, SNF, home health or hospice claim.
        config:
          meta:
            feeds: medical_claim
            file_name: ^(inpatient|outpatient|snf|hha|hospice)(_[0-9]+)?[.]
            required: [bene_id, clm_id, clm_from_dt, clm_pmt_amt, clm_fac_type_cd, clm_srvc_clsfctn_type_cd,
                       clm_line_num, rev_cntr]
            filled: [bene_id, clm_id, clm_fac_type_cd, clm_srvc_clsfctn_type_cd, clm_line_num]
            columns:
              <<: *claim_columns
              clm_fac_type_cd: code
              clm_srvc_clsfctn_type_cd: code
              clm_freq_cd: code
              clm_admsn_dt: date
              nch_bene_dschrg_dt: date
              clm_utlztn_day_cnt: integer
              clm_pmt_amt: amount
              clm_pass_thru_per_diem_amt: amount
              clm_drg_cd: code
              clm_mdcr_non_pmt_rsn_cd: code
              clm_mco_pd_sw: code
              org_npi_num: id
              prvdr_num: id
              icd_dgns_cd1..25: diagnosis
              icd_dgns_e_cd1..12: diagnosis
              icd_prcdr_cd1..25: procedure
              icd_prcdr_vrsn_cd1: icd_version
              clm_line_num: integer
              rev_cntr: code
              rev_cntr_dt: date
              rev_cntr_pmt_amt_amt: amount
              rndrng_physn_npi: id
            supplies:
              <<: *claim
              claim_line_start_date: rev_cntr_dt
              admission_date: clm_admsn_dt
              discharge_date: nch_bene_dschrg_dt
              paid_days: clm_utlztn_day_cnt
              bill_type_code: clm_fac_type_cd
              drg_code_type: clm_drg_cd
              drg_code: clm_drg_cd
              revenue_center_code: rev_cntr
              rendering_npi: rndrng_physn_npi
              facility_npi: org_npi_num
              diagnosis_code_1..25: icd_dgns_cd1
              procedure_code_type: icd_prcdr_cd1
              procedure_code_1..25: icd_prcdr_cd1

      - name: rif_drug_event
        description: One row per Part D fill.
        config:
          meta:
            feeds: pharmacy_claim
            file_name: ^pde(_[0-9]+)?[.]
            required: [bene_id, pde_id, srvc_dt, prod_srvc_id, cvrd_d_plan_pd_amt]
            filled: [bene_id, pde_id]
            columns:
              bene_id: person
              pde_id: id
              dml_ind: code
              final_action: code
              adjstmt_dltn_cd: code
              srvc_dt: date
              prod_srvc_id: code
              days_suply_num: integer
              cvrd_d_plan_pd_amt: amount
              ncvrd_plan_pd_amt: amount
              lics_amt: amount
              tot_rx_cst_amt: amount
            supplies:
              claim_id: pde_id
              claim_line_number: pde_id
              person_id: bene_id
              dispensing_date: srvc_dt
              ndc_code: prod_srvc_id
              days_supply: days_suply_num
              paid_amount: cvrd_d_plan_pd_amt
              allowed_amount: tot_rx_cst_amt
