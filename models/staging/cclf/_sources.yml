# The meta keys are explained in the other layouts' files.
# stand_ins: the column that staging reads where another is empty.
# often_blank: required amounts that most rows leave empty.
# delivery_date comes from a column FILE_DATE, or else from the file's name.
sources:
  - name: profiling_cclf
    description: "{{ doc('profiling_input_cclf') }}"
    schema: "{{ target.schema }}_profiling_input"
    config:
      meta:
        # A standard table that takes the place of the layout's own, which then only supplies what that one lacks.
        borrows: [eligibility]
        not_needed:
          - what: part of an ACO's assignment list report (only its table 1-4 is ever read)
            path: '(^|[^a-z])[aq]alr[._]'
            headings: [bene_brth_dt]
          - what: a CCLFA or CCLFB with no withheld amounts
            headings: [clm_ngaco_pbpmt_sw, clm_line_ngaco_pbpmt_sw]
            without: [clm_pbp_rdctn_amt]
        # By a pattern for the file's name: the first and last position of each field that we read, counted from 1.
        # From CMS's CCLF Information Packet, version 36.
        fixed_width:
          '[.]zc1(w?[yr][0-9]|[.])|cclf_?1(?![0-9])':
            {cur_clm_uniq_id: [1, 13], prvdr_oscar_num: [14, 19], bene_mbi_id: [20, 30], clm_type_cd: [42, 43],
             clm_from_dt: [44, 53],
             clm_thru_dt: [54, 63], clm_bill_fac_type_cd: [64, 64], clm_bill_clsfctn_cd: [65, 65],
             prncpl_dgns_cd: [66, 72], clm_mdcr_npmt_rsn_cd: [80, 81], clm_pmt_amt: [82, 98],
             clm_nch_prmry_pyr_cd: [99, 99], bene_ptnt_stus_cd: [102, 103], dgns_drg_cd: [104, 107], fac_prvdr_npi_num: [109, 118],
             atndg_prvdr_npi_num: [129, 138], clm_adjsmt_type_cd: [149, 150], clm_efctv_dt: [151, 160],
             clm_bill_freq_cd: [186, 186], dgns_prcdr_icd_ind: [188, 188], clm_blg_prvdr_oscar_num: [293, 312],
             clm_blg_prvdr_npi_num: [313, 322], clm_atndg_prvdr_npi_num: [333, 342]}
          '[.]zc2(w?[yr][0-9]|[.])|cclf_?2(?![0-9])':
            {cur_clm_uniq_id: [1, 13], clm_line_num: [14, 23], bene_mbi_id: [24, 34], clm_line_from_dt: [48, 57],
             clm_line_prod_rev_ctr_cd: [68, 71], clm_line_instnl_rev_ctr_dt: [72, 81], clm_line_hcpcs_cd: [82, 86],
             clm_line_srvc_unit_qty: [124, 147], clm_line_cvrd_pd_amt: [148, 164], hcpcs_1_mdfr_cd: [165, 166],
             hcpcs_2_mdfr_cd: [167, 168], hcpcs_3_mdfr_cd: [169, 170], hcpcs_4_mdfr_cd: [171, 172],
             hcpcs_5_mdfr_cd: [173, 174]}
          '[.]zc3(w?[yr][0-9]|[.])|cclf_?3(?![0-9])':
            {cur_clm_uniq_id: [1, 13], bene_mbi_id: [14, 24], clm_val_sqnc_num: [38, 39], clm_prcdr_cd: [40, 46]}
          '[.]zc4(w?[yr][0-9]|[.])|cclf_?4(?![0-9])':
            {cur_clm_uniq_id: [1, 13], bene_mbi_id: [14, 24], clm_val_sqnc_num: [39, 40], clm_dgns_cd: [41, 47]}
          '[.]zc5(w?[yr][0-9]|[.])|cclf_?5(?![0-9])':
            {cur_clm_uniq_id: [1, 13], clm_line_num: [14, 23], bene_mbi_id: [24, 34], clm_type_cd: [46, 47],
             clm_from_dt: [48, 57], clm_thru_dt: [58, 67], clm_prvdr_spclty_cd: [73, 74], clm_pos_cd: [76, 77],
             clm_line_from_dt: [78, 87], clm_line_hcpcs_cd: [98, 102], clm_line_cvrd_pd_amt: [103, 117],
             clm_line_prmry_pyr_cd: [118, 118], clm_line_dgns_cd: [119, 125], clm_rndrg_prvdr_tax_num: [126, 135],
             rndrg_prvdr_npi_num: [136, 145], clm_carr_pmt_dnl_cd: [146, 147], clm_prcsg_ind_cd: [148, 149],
             clm_adjsmt_type_cd: [150, 151], clm_efctv_dt: [152, 161], clm_cntl_num: [172, 211],
             clm_line_alowd_chrg_amt: [223, 239], clm_line_srvc_unit_qty: [240, 263], hcpcs_1_mdfr_cd: [264, 265],
             hcpcs_2_mdfr_cd: [266, 267], hcpcs_3_mdfr_cd: [268, 269], hcpcs_4_mdfr_cd: [270, 271],
             hcpcs_5_mdfr_cd: [272, 273], clm_dgns_1_cd: [276, 282],
             clm_dgns_2_cd: [283, 289], clm_dgns_3_cd: [290, 296], clm_dgns_4_cd: [297, 303], clm_dgns_5_cd: [304, 310],
             clm_dgns_6_cd: [311, 317], clm_dgns_7_cd: [318, 324], clm_dgns_8_cd: [325, 331],
             dgns_prcdr_icd_ind: [332, 332], clm_dgns_9_cd: [333, 339], clm_dgns_10_cd: [340, 346],
             clm_dgns_11_cd: [347, 353], clm_dgns_12_cd: [354, 360], hcpcs_betos_cd: [361, 363],
             clm_rndrg_prvdr_npi_num: [364, 373]}
          '[.]zc6(w?[yr][0-9]|[.])|cclf_?6(?![0-9])':
            {cur_clm_uniq_id: [1, 13], clm_line_num: [14, 23], bene_mbi_id: [24, 34], clm_type_cd: [46, 47],
             clm_from_dt: [48, 57], clm_thru_dt: [58, 67], clm_pos_cd: [69, 70], clm_line_from_dt: [71, 80],
             clm_line_hcpcs_cd: [91, 95], clm_line_cvrd_pd_amt: [96, 110], clm_prmry_pyr_cd: [111, 111],
             payto_prvdr_npi_num: [112, 121], clm_carr_pmt_dnl_cd: [132, 133], clm_prcsg_ind_cd: [134, 135],
             clm_adjsmt_type_cd: [136, 137], clm_efctv_dt: [138, 147], clm_cntl_num: [158, 197],
             clm_line_alowd_chrg_amt: [209, 225], clm_blg_prvdr_npi_num: [228, 237]}
          '[.]zc7(w?[yr][0-9]|[.])|cclf_?7(?![0-9])':
            {cur_clm_uniq_id: [1, 13], bene_mbi_id: [14, 24], clm_line_ndc_cd: [36, 46], clm_line_from_dt: [49, 58],
             clm_srvc_prvdr_gnrc_id_num: [61, 80], clm_dspnsng_stus_cd: [81, 81], clm_line_days_suply_qty: [107, 115],
             clm_line_bene_pmt_amt: [138, 150], clm_adjsmt_type_cd: [151, 152], clm_efctv_dt: [153, 162],
             clm_idr_ld_dt: [163, 172], clm_line_rx_srvc_rfrnc_num: [173, 184], clm_line_rx_fill_num: [185, 193]}
          '[.]zc8(w?[yr][0-9]|[.])|cclf_?8(?![0-9])':
            {bene_mbi_id: [1, 11], bene_dob: [33, 42], bene_sex_cd: [43, 43], bene_death_dt: [52, 61],
             bene_rng_bgn_dt: [62, 71], bene_rng_end_dt: [72, 81], bene_entlmt_buyin_ind: [168, 168],
             bene_part_a_enrlmt_bgn_dt: [169, 178], bene_part_b_enrlmt_bgn_dt: [179, 188],
             bene_mdcr_stus_cd: [48, 49], bene_dual_stus_cd: [50, 51], bene_orgnl_entlmt_rsn_cd: [167, 167],
             bene_1st_name: [82, 111], bene_last_name: [127, 166]}
          '[.]zc9(w?[yr][0-9]|[.])|cclf_?9(?![0-9])':
            {crnt_num: [2, 12], prvs_num: [13, 23], prvs_id_obslt_dt: [34, 43]}
          '[.]zca(w?[yr][0-9]|[.])|cclf_?a(?![0-9a-z])':
            {cur_clm_uniq_id: [1, 13], clm_pbp_rdctn_amt: [82, 100]}
          '[.]zcb(w?[yr][0-9]|[.])|cclf_?b(?![0-9a-z])':
            {cur_clm_uniq_id: [1, 13], clm_line_num: [14, 23], clm_pbp_rdctn_amt: [78, 92]}
    tables:
      - name: cclf_part_b
        description: >
          One row per line of a professional or equipment claim, or of its cancellation, from files 5 and 6 of the Claim
          and Claim Line Feed (CCLF). [profiling_cclf](#!/source_list/profiling_cclf) describes how the feed is read.
        config:
          meta:
            feeds: medical_claim
            required: [cur_clm_uniq_id, bene_mbi_id, clm_line_num, clm_type_cd, clm_from_dt, clm_line_cvrd_pd_amt,
                       clm_adjsmt_type_cd, clm_cntl_num]
            filled: [cur_clm_uniq_id, bene_mbi_id, clm_line_num, clm_adjsmt_type_cd]
            stand_ins: {rndrg_prvdr_npi_num: clm_rndrg_prvdr_npi_num}
            aliases: &aliases
              delivery_date: [file_date]
              clm_line_prmry_pyr_cd: [clm_prmry_pyr_cd]
              clm_dgns_cd_1..12: ["clm_dgns_{n}_cd"]
              hcpcs_mdfr_cd_1..5: ["hcpcs_{n}_mdfr_cd"]
            columns:
              <<: &claim {cur_clm_uniq_id: id, bene_mbi_id: person, delivery_date: date}
              clm_line_num: integer
              clm_type_cd: code
              clm_from_dt: date
              clm_thru_dt: date
              clm_line_from_dt: date
              clm_adjsmt_type_cd: adjustment
              clm_efctv_dt: date
              clm_cntl_num: id
              clm_prvdr_spclty_cd: code
              clm_pos_cd: code
              clm_line_hcpcs_cd: code
              hcpcs_mdfr_cd_1..5: code
              clm_line_srvc_unit_qty: quantity
              hcpcs_betos_cd: code
              clm_line_cvrd_pd_amt: amount
              clm_line_alowd_chrg_amt: amount
              clm_line_prmry_pyr_cd: code
              clm_rndrg_prvdr_tax_num: id
              rndrg_prvdr_npi_num: id
              clm_rndrg_prvdr_npi_num: id
              payto_prvdr_npi_num: id
              clm_blg_prvdr_npi_num: id
              clm_carr_pmt_dnl_cd: code
              clm_prcsg_ind_cd: text
              clm_line_dgns_cd: diagnosis
              clm_dgns_cd_1..12: diagnosis
              dgns_prcdr_icd_ind: icd_version
            supplies:
              <<:
                - &claim_supplies
                  claim_id: cur_clm_uniq_id
                  claim_line_number: cur_clm_uniq_id
                  claim_type: cur_clm_uniq_id
                  paid_amount: cur_clm_uniq_id
                  person_id: bene_mbi_id
                  claim_start_date: clm_from_dt
                  claim_end_date: clm_thru_dt
                  diagnosis_code_type: dgns_prcdr_icd_ind
                - &line_supplies
                  claim_line_start_date: clm_line_from_dt
                  hcpcs_code: clm_line_hcpcs_cd
                  hcpcs_modifier_1..5: hcpcs_mdfr_cd_1
                  service_unit_quantity: clm_line_srvc_unit_qty
              allowed_amount: clm_line_alowd_chrg_amt
              place_of_service_code: clm_pos_cd
              betos_code: hcpcs_betos_cd
              rendering_npi: rndrg_prvdr_npi_num
              rendering_specialty_code: clm_prvdr_spclty_cd
              billing_tin: clm_rndrg_prvdr_tax_num
              primary_payer_code: clm_line_prmry_pyr_cd
              diagnosis_code_1..13: clm_dgns_cd_1

      - name: cclf_part_a
        description: >
          One row per facility claim or cancellation, from file 1 of the Claim and Claim Line Feed (CCLF).
          [profiling_cclf](#!/source_list/profiling_cclf) describes how the feed is read.
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            required: [cur_clm_uniq_id, bene_mbi_id, prvdr_oscar_num, clm_from_dt, clm_thru_dt, clm_bill_fac_type_cd,
                       clm_bill_clsfctn_cd, clm_pmt_amt, clm_adjsmt_type_cd]
            filled: [cur_clm_uniq_id, bene_mbi_id, clm_bill_fac_type_cd, clm_bill_clsfctn_cd, clm_adjsmt_type_cd]
            needs:
              table: cclf_revenue
              by: cur_clm_uniq_id
              what: CCLF2 file
              can_stand_alone: true
              effect: Such a claim counts as one line, with no HCPCS or revenue code.
            aliases: *aliases
            columns:
              <<: *claim
              prvdr_oscar_num: id
              clm_blg_prvdr_oscar_num: id
              clm_type_cd: code
              bene_ptnt_stus_cd: code
              clm_from_dt: date
              clm_thru_dt: date
              clm_adjsmt_type_cd: adjustment
              clm_efctv_dt: date
              clm_bill_fac_type_cd: code
              clm_bill_clsfctn_cd: code
              clm_bill_freq_cd: code
              clm_pmt_amt: amount
              clm_mdcr_npmt_rsn_cd: code
              clm_nch_prmry_pyr_cd: code
              dgns_drg_cd: code
              fac_prvdr_npi_num: id
              clm_blg_prvdr_npi_num: id
              atndg_prvdr_npi_num: id
              clm_atndg_prvdr_npi_num: id
              prncpl_dgns_cd: diagnosis
              dgns_prcdr_icd_ind: icd_version
            supplies:
              <<: *claim_supplies
              bill_type_code: clm_bill_fac_type_cd
              discharge_disposition_code: bene_ptnt_stus_cd
              drg_code_type: dgns_drg_cd
              drg_code: dgns_drg_cd
              facility_npi: fac_prvdr_npi_num
              primary_payer_code: clm_nch_prmry_pyr_cd
              diagnosis_code_1: prncpl_dgns_cd

      - name: cclf_revenue
        description: One row per revenue line of a facility claim, from file 2 of the Claim and Claim Line Feed (CCLF).
        config:
          meta:
            feeds: medical_claim
            required: [cur_clm_uniq_id, bene_mbi_id, clm_line_num, clm_line_prod_rev_ctr_cd, clm_line_cvrd_pd_amt]
            filled: [cur_clm_uniq_id, clm_line_num]
            without: [clm_adjsmt_type_cd]
            needs: &header {table: cclf_part_a, by: cur_clm_uniq_id, what: CCLF1 file, effect: Such a row is not used.}
            aliases: *aliases
            columns:
              <<: *claim
              clm_line_num: integer
              clm_line_from_dt: date
              clm_line_instnl_rev_ctr_dt: date
              clm_line_prod_rev_ctr_cd: code
              clm_line_hcpcs_cd: code
              hcpcs_mdfr_cd_1..5: code
              clm_line_srvc_unit_qty: quantity
              clm_line_cvrd_pd_amt: amount
            supplies: {<<: *line_supplies, revenue_center_code: clm_line_prod_rev_ctr_cd}

      - name: cclf_procedure
        description: >
          One row per ICD procedure code of a facility claim, from file 3 of the Claim and Claim Line Feed (CCLF).
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            required: [cur_clm_uniq_id, bene_mbi_id, clm_val_sqnc_num, clm_prcdr_cd]
            filled: [cur_clm_uniq_id]
            needs: *header
            aliases: *aliases
            columns: {<<: *claim, clm_val_sqnc_num: integer, clm_prcdr_cd: procedure}
            supplies: {procedure_code_type: clm_prcdr_cd, procedure_code_1..25: clm_prcdr_cd}

      - name: cclf_diagnosis
        description: One row per diagnosis of a facility claim, from file 4 of the Claim and Claim Line Feed (CCLF).
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            required: [cur_clm_uniq_id, bene_mbi_id, clm_val_sqnc_num, clm_dgns_cd]
            filled: [cur_clm_uniq_id]
            needs: *header
            aliases: *aliases
            columns: {<<: *claim, clm_val_sqnc_num: integer, clm_dgns_cd: diagnosis}
            supplies: {diagnosis_code_1..25: clm_dgns_cd}

      - name: cclf_withheld_claim
        description: >
          One row per facility claim under a payment model, with the payment that was withheld under capitation. It
          comes from file A of the Claim and Claim Line Feed (CCLF).
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            is_often_empty: true
            required: [cur_clm_uniq_id, clm_pbp_rdctn_amt]
            filled: [cur_clm_uniq_id]
            often_blank: [clm_pbp_rdctn_amt]
            without: [clm_line_num, clm_from_dt]
            needs: &withheld {<<: *header, can_stand_alone: true, only_if: clm_pbp_rdctn_amt != 0}
            aliases: *aliases
            columns: {cur_clm_uniq_id: id, delivery_date: date, clm_pbp_rdctn_amt: amount}
            supplies: {paid_reduced_by: clm_pbp_rdctn_amt}

      - name: cclf_withheld_line
        description: >
          One row per professional line under a payment model, with the payment that was withheld under capitation. It
          comes from file B of the Claim and Claim Line Feed (CCLF).
        config:
          meta:
            feeds: medical_claim
            is_joined: true
            is_often_empty: true
            required: [cur_clm_uniq_id, clm_line_num, clm_pbp_rdctn_amt]
            filled: [cur_clm_uniq_id, clm_line_num]
            often_blank: [clm_pbp_rdctn_amt]
            without: [clm_from_dt, clm_line_cvrd_pd_amt]
            needs: {<<: *withheld, table: cclf_part_b, what: CCLF5 file}
            aliases: *aliases
            columns: {cur_clm_uniq_id: id, delivery_date: date, clm_line_num: integer, clm_pbp_rdctn_amt: amount}
            supplies: {paid_reduced_by: clm_pbp_rdctn_amt}

      - name: cclf_part_d
        description: >
          One row per record of a Part D drug event, from file 7 of the Claim and Claim Line Feed (CCLF). Its only
          amount is what the patient paid, so pharmacy cost in coronary artery disease (CAD) episodes does not show what
          drugs cost.
        config:
          meta:
            feeds: pharmacy_claim
            required: [cur_clm_uniq_id, bene_mbi_id, clm_line_ndc_cd, clm_line_from_dt, clm_line_bene_pmt_amt]
            filled: [cur_clm_uniq_id, bene_mbi_id]
            caution:
              check: cclf_drug_costs
              message: >-
                CCLF has only what the patient paid for a drug, so pharmacy cost in CAD's episodes is no guide to what
                drugs cost, and a free fill has none. The drug quality measures and total cost are not affected.
            aliases: *aliases
            columns:
              <<: *claim
              clm_line_ndc_cd: code
              clm_line_from_dt: date
              clm_line_days_suply_qty: days
              clm_line_bene_pmt_amt: amount
              clm_adjsmt_type_cd: adjustment
              clm_efctv_dt: date
              clm_idr_ld_dt: date
              clm_srvc_prvdr_gnrc_id_num: id
              clm_dspnsng_stus_cd: code
              clm_line_rx_srvc_rfrnc_num: id
              clm_line_rx_fill_num: id
            supplies:
              claim_id: cur_clm_uniq_id
              claim_line_number: cur_clm_uniq_id
              person_id: bene_mbi_id
              dispensing_date: clm_line_from_dt
              ndc_code: clm_line_ndc_cd
              days_supply: clm_line_days_suply_qty
              paid_amount: clm_line_bene_pmt_amt

      - name: cclf_beneficiary
        description: >
          One row per person and delivery that lists them, from file 8 of the Claim and Claim Line Feed (CCLF).
          [profiling_cclf](#!/source_list/profiling_cclf) describes how enrollment is built from it.
        config:
          meta:
            feeds: eligibility
            required: [bene_mbi_id, bene_dob, bene_sex_cd, delivery_date]
            filled: [bene_mbi_id, delivery_date]
            caution:
              check: cclf_enrollment_from_deliveries
              message: >-
                Enrollment is built from who is listed in each month's CCLF8. That cannot show any month before a
                person's first listing, so their earlier claims give no episode and no year of history. Nor does it
                show who has Part D, so everyone is taken to, and the drug measures are understated. An eligibility
                table in the folder gives the months instead.
            aliases: *aliases
            risk_columns: [bene_mdcr_stus_cd, bene_dual_stus_cd, bene_orgnl_entlmt_rsn_cd]
            dispensable: [bene_1st_name, bene_last_name]
            columns:
              bene_mbi_id: person
              delivery_date: date
              file_name: text
              bene_dob: birth_date
              bene_sex_cd: gender
              bene_death_dt: date
              bene_rng_bgn_dt: date
              bene_rng_end_dt: end_date
              bene_entlmt_buyin_ind: code
              bene_part_a_enrlmt_bgn_dt: date
              bene_part_b_enrlmt_bgn_dt: date
              bene_mdcr_stus_cd: medicare_status
              bene_dual_stus_cd: dual_status
              bene_orgnl_entlmt_rsn_cd: entitlement
              bene_1st_name: contact
              bene_last_name: contact
            supplies:
              person_id: bene_mbi_id
              enrollment_start_date: delivery_date
              enrollment_end_date: delivery_date
              birth_date: bene_dob
              death_date: bene_death_dt
              gender: bene_sex_cd
              payer_type: bene_mbi_id
              medical_benefit: bene_entlmt_buyin_ind
              buy_in_code: bene_entlmt_buyin_ind
              medicare_start_date: bene_part_a_enrlmt_bgn_dt
              hospice_flag: bene_rng_bgn_dt
              dual_status_code: bene_dual_stus_cd
              original_reason_entitlement_code: bene_orgnl_entlmt_rsn_cd
              medicare_status_code: bene_mdcr_stus_cd
              first_name: bene_1st_name
              last_name: bene_last_name

      - name: cclf_changed_id
        description: >
          One row per change of a person's id and delivery that reports it, from file 9 of the Claim and Claim Line Feed
          (CCLF).
        config:
          meta:
            feeds: person_crosswalk
            is_joined: true
            is_often_empty: true
            required: [crnt_num, prvs_num]
            aliases: *aliases
            columns: {crnt_num: person, prvs_num: person, prvs_id_obslt_dt: date, delivery_date: date}
            supplies: {person_id: crnt_num, alias_id: prvs_num}
