# The meta keys are explained in ../standard/_sources.yml and ../desynpuf/_sources.yml.
#   without: headings that show a file to be of a related table     is_joined: its rows only add to another table's
#   needs: the table in which each row's claim should be found, `only_if` the row meets a condition
#   caution: a warning, `unless` a file has that column
# Columns have CMS's long names where they can. The aliases are its short and older names, and the BFD export's.
sources:
  - name: profiling_rif
    description: "{{ doc('profiling_input_rif') }}"
    schema: "{{ target.schema }}_profiling_input"
    config:
      meta:
        # Files are known by a pattern for their name or path, or by any of these headings.
        not_needed:
          - what: a file of condition, occurrence, span or demonstration codes
            name: _(condition|occurre?nce|span|demo)_codes
            headings: [rlt_cond_cd_seq, rlt_ocrnc_cd_seq, rlt_span_cd_seq, demo_id_sqnc_num]
          - what: a file of value codes with no amounts
            name: _value_codes
            headings: [rlt_val_cd_seq]
            without: [clm_val_amt, val_amt]
        refused:
          - headings: [desy_sort_key, dsysrtky]
            reason: >-
              is from CMS's limited data set, which has no TIN and no birth date, so neither method can run on it. Use the
              research identifiable files.
          - headings: [medpar_id, medparid]
            reason: >-
              is a MedPAR file, which has only stays, without their lines. Use the inpatient and SNF claims files
              in its place, with carrier and outpatient claims.
    tables:
      - name: rif_beneficiary
        description: >
          One row per person and year in the beneficiary summary of CMS's Research Identifiable Files, with a column for
          each month's coverage. [profiling_rif](#!/source_list/profiling_rif) describes how the files are read.
        config:
          meta:
            feeds: eligibility
            file_name: ^beneficiar(y|ies)(_[0-9]+)?[.]
            required: [bene_id, bene_enrollmt_ref_yr, buy_in_1..12]
            filled: [bene_id, bene_enrollmt_ref_yr]
            stand_ins: {medicare_status_1: bene_mdcr_status_cd}
            year_column: bene_enrollmt_ref_yr
            years: [1999, 2099]
            # In an alias, {n} is the column's number and {month} this name for it.
            month_names: &months [jan, feb, mar, apr, may, jun, jul, aug, sept, oct, nov, dec]
            aliases: &person_aliases
              bene_enrollmt_ref_yr: [rfrnc_yr]
              bene_birth_dt: [bene_dob]
              bene_death_dt: [death_dt]
              sex_ident_cd: [bene_sex_ident_cd, sex]
              state_code: [state_cd]
              buy_in_1..12: ["mdcr_entlmt_buyin_ind_{n:02}", "mdcr_entlmt_buyin_{n}_ind",
                             "bene_mdcr_entlmt_buyin_ind_{n:02}", "buyin{n:02}"]
              hmo_1..12: ["hmo_ind_{n:02}", "hmo_{n}_ind", "bene_hmo_ind_{n:02}"]
              part_c_contract_1..12: ["ptc_cntrct_id_{n:02}", "ptc_cntrct_{month}_id"]
              part_d_contract_1..12: ["ptd_cntrct_id_{n:02}", "ptd_cntrct_{month}_id", "ptdcntrct{n:02}", "cntrct{n:02}"]
              entlmt_rsn_orig: [bene_entlmt_rsn_orig, orec]
              bene_mdcr_status_cd: [ms_cd]
              medicare_status_1..12: ["mdcr_status_code_{n:02}", "mdcr_stus_cd_{n:02}", "mdcr_stus_{month}_cd"]
              dual_status_1..12: ["dual_stus_cd_{n:02}", "dual_{n:02}", "meta_dual_elgbl_stus_{month}_cd"]
            risk_columns: [entlmt_rsn_orig, bene_mdcr_status_cd, medicare_status_1..12, dual_status_1..12]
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
              entlmt_rsn_orig: entitlement
              bene_mdcr_status_cd: medicare_status
              medicare_status_1..12: medicare_status
              dual_status_1..12: dual_status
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
              dual_status_code: dual_status_1
              original_reason_entitlement_code: entlmt_rsn_orig
              medicare_status_code: medicare_status_1

      - name: rif_part_d_months
        description: >
          One row per person and year, with each month's Part D contract. Older beneficiary summaries keep these
          contracts in a separate file.
        config:
          meta:
            feeds: eligibility
            is_joined: true
            required: [bene_id, bene_enrollmt_ref_yr, part_d_contract_1..12]
            filled: [bene_id, bene_enrollmt_ref_yr]
            year_column: bene_enrollmt_ref_yr
            years: [1999, 2099]
            month_names: *months
            aliases: *person_aliases
            columns: {bene_id: person, bene_enrollmt_ref_yr: year, part_d_contract_1..12: code}
            supplies: {pharmacy_benefit: part_d_contract_1}

      - name: rif_carrier_base
        description: >
          One row per carrier (professional) or durable medical equipment claim. Its lines are in `rif_carrier_line`.
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            required: [bene_id, clm_id, nch_clm_type_cd, clm_from_dt]
            filled: [bene_id, clm_id, nch_clm_type_cd]
            without: [line_num, clm_line_num, clm_ln, clm_fac_type_cd, fac_type]
            needs: {table: rif_carrier_line, by: clm_id, what: line file, effect: Such a claim is not used.}
            aliases: &claim_aliases
              nch_clm_type_cd: [clm_type]
              clm_from_dt: [from_dt]
              clm_thru_dt: [thru_dt]
              carr_clm_pmt_dnl_cd: [pmtdnlcd]
              hcpcs_1st_mdfr_cd: [mdfr_cd1]
              hcpcs_2nd_mdfr_cd: [mdfr_cd2]
              hcpcs_3rd_mdfr_cd: [mdfr_cd3]
              hcpcs_4th_mdfr_cd: [mdfr_cd4]
              line_srvc_cnt: [srvc_cnt]
              rev_cntr_unit_cnt: [rev_unit]
              line_1st_expns_dt: [expnsdt1]
              line_nch_pmt_amt: [linepmt]
              line_alowd_chrg_amt: [lalowchg]
              line_place_of_srvc_cd: [plcsrvc]
              line_prcsg_ind_cd: [prcngind]
              line_bene_prmry_pyr_cd: [lprpaycd]
              betos_cd: [betos]
              prf_physn_npi: [prfnpi, prvdr_npi, sup_npi]
              prf_physn_upin: [prf_upin]
              prvdr_spclty: [hcfaspcl]
              clm_fac_type_cd: [fac_type]
              clm_srvc_clsfctn_type_cd: [typesrvc]
              clm_freq_cd: [freq_cd]
              clm_admsn_dt: [admsn_dt]
              nch_bene_dschrg_dt: [dschrgdt]
              clm_utlztn_day_cnt: [util_day]
              clm_pmt_amt: [pmt_amt]
              clm_pass_thru_per_diem_amt: [per_diem]
              clm_drg_cd: [drg_cd]
              clm_mdcr_non_pmt_rsn_cd: [nopay_cd]
              clm_mco_pd_sw: [mcopdsw]
              nch_prmry_pyr_cd: [prpay_cd]
              org_npi_num: [orgnpinm]
              prvdr_num: [provider]
              ptnt_dschrg_stus_cd: [stus_cd]
              claim_rndrng_npi: [rndrng_physn_npi]
              at_physn_npi: [at_npi]
              clm_line_num: [clm_ln]
              rev_cntr_dt: [rev_dt]
              rev_cntr_pmt_amt_amt: [revpmt]
            columns: &carrier_base
              <<: &base_columns
                bene_id: person
                clm_id: id
                dml_ind: code
                final_action: code
                clm_from_dt: date
                clm_thru_dt: date
                prncpal_dgns_cd: diagnosis
                prncpal_dgns_vrsn_cd: icd_version
                icd_dgns_vrsn_cd1: icd_version
              nch_clm_type_cd: code
              icd_dgns_cd1..12: diagnosis
              carr_clm_pmt_dnl_cd: code
            supplies: &carrier_base_supplies
              <<: &base_supplies
                claim_id: clm_id
                claim_line_number: clm_id
                person_id: bene_id
                claim_type: clm_id
                claim_start_date: clm_from_dt
                claim_end_date: clm_thru_dt
                paid_amount: clm_id
                diagnosis_code_type: icd_dgns_cd1
              diagnosis_code_1..14: icd_dgns_cd1

      - name: rif_carrier_line
        description: One row per line of a claim in rif_carrier_base.
        config:
          meta:
            feeds: medical_claim
            required: [bene_id, clm_id, line_num, line_nch_pmt_amt]
            filled: [bene_id, clm_id, line_num]
            without: [clm_from_dt, from_dt]
            needs: {table: rif_carrier_base, by: clm_id, what: base file, effect: Such a line is set aside.}
            aliases: *claim_aliases
            columns: &carrier_line
              <<: &line_columns
                bene_id: person
                clm_id: id
                hcpcs_cd: code
                hcpcs_1st_mdfr_cd: code
                hcpcs_2nd_mdfr_cd: code
                hcpcs_3rd_mdfr_cd: code
                hcpcs_4th_mdfr_cd: code
              line_srvc_cnt: quantity
              line_num: integer
              line_1st_expns_dt: date
              line_nch_pmt_amt: amount
              line_alowd_chrg_amt: amount
              line_othr_apld_ind_cd1..7: code
              line_othr_apld_amt1..7: amount
              line_place_of_srvc_cd: code
              line_icd_dgns_cd: diagnosis
              line_prcsg_ind_cd: text
              line_bene_prmry_pyr_cd: code
              betos_cd: code
              prf_physn_npi: id
              prf_physn_upin: id
              prvdr_spclty: code
              tax_num: id
            supplies: &carrier_line_supplies
              <<: &line_supplies {hcpcs_code: hcpcs_cd, hcpcs_modifier_1..4: hcpcs_1st_mdfr_cd}
              service_unit_quantity: line_srvc_cnt
              claim_line_start_date: line_1st_expns_dt
              allowed_amount: line_alowd_chrg_amt
              paid_reduced_by: line_othr_apld_amt1
              place_of_service_code: line_place_of_srvc_cd
              betos_code: betos_cd
              rendering_npi: prf_physn_npi
              rendering_specialty_code: prvdr_spclty
              billing_tin: tax_num
              primary_payer_code: line_bene_prmry_pyr_cd

      - name: rif_carrier
        description: >
          One row per line of a carrier (professional) or durable medical equipment claim, from a file in which the
          lines are already joined to their base claims. [profiling_rif](#!/source_list/profiling_rif) describes how the
          files are read.
        config:
          meta:
            feeds: medical_claim
            file_name: ^(b?carrier|dme)(_[0-9]+)?[.]
            required: [bene_id, clm_id, nch_clm_type_cd, clm_from_dt, line_num, line_nch_pmt_amt]
            filled: [bene_id, clm_id, nch_clm_type_cd, line_num]
            aliases: *claim_aliases
            columns: {<<: [*carrier_base, *carrier_line]}
            supplies: {<<: [*carrier_base_supplies, *carrier_line_supplies]}

      - name: rif_institutional_base
        description: >
          One row per inpatient, outpatient, skilled nursing, home health or hospice claim. Its lines are in
          `rif_revenue`.
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            required: [bene_id, clm_id, clm_from_dt, clm_pmt_amt, clm_fac_type_cd, clm_srvc_clsfctn_type_cd]
            filled: [bene_id, clm_id, clm_fac_type_cd, clm_srvc_clsfctn_type_cd]
            without: [line_num, clm_line_num, clm_ln]
            needs:
              table: rif_revenue
              by: clm_id
              what: revenue center file
              can_stand_alone: true
              effect: Such a claim counts as one line, with no HCPCS or revenue code.
            aliases: *claim_aliases
            columns: &facility_base
              <<: *base_columns
              nch_clm_type_cd: code
              ptnt_dschrg_stus_cd: code
              claim_rndrng_npi: id
              at_physn_npi: id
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
              nch_prmry_pyr_cd: code
              org_npi_num: id
              prvdr_num: id
              icd_dgns_cd1..25: diagnosis
              icd_dgns_e_cd1..12: diagnosis
              icd_prcdr_cd1..25: procedure
              icd_prcdr_vrsn_cd1: icd_version
            supplies: &facility_base_supplies
              <<: *base_supplies
              admission_date: clm_admsn_dt
              discharge_date: nch_bene_dschrg_dt
              discharge_disposition_code: ptnt_dschrg_stus_cd
              paid_days: clm_utlztn_day_cnt
              bill_type_code: clm_fac_type_cd
              drg_code_type: clm_drg_cd
              drg_code: clm_drg_cd
              facility_npi: org_npi_num
              primary_payer_code: nch_prmry_pyr_cd
              diagnosis_code_1..25: icd_dgns_cd1
              procedure_code_type: icd_prcdr_cd1
              procedure_code_1..25: icd_prcdr_cd1

      - name: rif_revenue
        description: One row per revenue line of a claim in rif_institutional_base.
        config:
          meta:
            feeds: medical_claim
            required: [bene_id, clm_id, clm_line_num, rev_cntr]
            filled: [bene_id, clm_id, clm_line_num]
            without: [clm_from_dt, from_dt]
            needs: {table: rif_institutional_base, by: clm_id, what: base file, effect: Such a line is set aside.}
            aliases: *claim_aliases
            columns: &revenue
              <<: *line_columns
              clm_line_num: integer
              rev_cntr: code
              rev_cntr_dt: date
              rev_cntr_unit_cnt: quantity
              rev_cntr_pmt_amt_amt: amount
              rndrng_physn_npi: id
            supplies: &revenue_supplies
              <<: *line_supplies
              claim_line_start_date: rev_cntr_dt
              revenue_center_code: rev_cntr
              service_unit_quantity: rev_cntr_unit_cnt
              rendering_npi: rndrng_physn_npi

      - name: rif_institutional
        description: >
          One row per revenue line of a facility claim, from a file in which the lines are already joined to their base
          claims. [profiling_rif](#!/source_list/profiling_rif) describes how the files are read.
        config:
          meta:
            feeds: medical_claim
            file_name: ^(inpatient|outpatient|snf|hha|hospice)(_[0-9]+)?[.]
            required: [bene_id, clm_id, clm_from_dt, clm_pmt_amt, clm_fac_type_cd, clm_srvc_clsfctn_type_cd,
                       clm_line_num, rev_cntr]
            filled: [bene_id, clm_id, clm_fac_type_cd, clm_srvc_clsfctn_type_cd, clm_line_num]
            aliases: *claim_aliases
            columns: {<<: [*facility_base, *revenue]}
            supplies: {<<: [*facility_base_supplies, *revenue_supplies]}

      - name: rif_value_code
        description: One row per value code of a facility claim. Code Q1 is the payment withheld under capitation.
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            is_often_empty: true
            required: [bene_id, clm_id, clm_val_cd, clm_val_amt]
            often_blank: [clm_val_amt]
            without: [clm_from_dt, from_dt]
            aliases: {clm_val_cd: [val_cd], clm_val_amt: [val_amt]}
            columns: {bene_id: person, clm_id: id, rlt_val_cd_seq: code, clm_val_cd: code, clm_val_amt: amount}
            supplies: {paid_reduced_by: clm_val_amt}

      - name: rif_drug_event
        description: One row per Part D prescription fill.
        config:
          meta:
            feeds: pharmacy_claim
            file_name: ^pde(_[0-9]+)?[.]
            required: [bene_id, pde_id, srvc_dt, prod_srvc_id]
            one_of: [cvrd_d_plan_pd_amt, tot_rx_cst_amt]
            filled: [bene_id, pde_id]
            caution:
              check: no_plan_payment
              unless: cvrd_d_plan_pd_amt
              message: Part D events with no plan payment count at their total cost, less any patient payment given.
            aliases:
              adjstmt_dltn_cd: [adjstdel]
              prod_srvc_id: [prdsrvid]
              days_suply_num: [dayssply]
              cvrd_d_plan_pd_amt: [cpp_amt]
              ncvrd_plan_pd_amt: [npp_amt]
              ptnt_pay_amt: [ptpayamt]
              tot_rx_cst_amt: [totalcst]
            columns:
              bene_id: person
              pde_id: id
              dml_ind: code
              final_action: code
              adjstmt_dltn_cd: code
              srvc_dt: date
              prod_srvc_id: code
              gnn: text
              days_suply_num: days
              cvrd_d_plan_pd_amt: amount
              ncvrd_plan_pd_amt: amount
              lics_amt: amount
              ptnt_pay_amt: amount
              tot_rx_cst_amt: amount
            supplies:
              claim_id: pde_id
              claim_line_number: pde_id
              person_id: bene_id
              dispensing_date: srvc_dt
              ndc_code: prod_srvc_id
              generic_name: gnn
              days_supply: days_suply_num
              paid_amount: pde_id
              allowed_amount: tot_rx_cst_amt
