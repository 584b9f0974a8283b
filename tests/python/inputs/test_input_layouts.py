"""The models that map each layout to the standard tables, compiled once by dbt and run on what the reader leaves."""

from datetime import date

import pytest
from reading import claims_csv, read, refusal, rows, write, write_only
from support import SHARED, needs_shared

CLAIMS = SHARED / "claims"


def table(header, *lines, delimiter="|"):
    return "\n".join([header.replace(" ", delimiter), *lines]) + "\n"


@needs_shared
@pytest.mark.parametrize(
    ("sample", "person_years", "totals"),
    [
        ("sample1_500", 1477, {"carrier": "CAR", "outpatient": "OP", "inpatient": "IP"}),
        ("sample1_facility", 4721, {"outpatient": "OP", "inpatient": "IP"}),
        ("sample1_inpatient", 343644, {"inpatient": "IP"}),
    ],
)
def test_desynpuf_claims_add_up_to_cms_totals_for_every_person(staged, sample, person_years, totals):
    folder = CLAIMS / "desynpuf" / sample
    connection = staged(folder)
    for model, suffix in totals.items():
        query = f"""
            with published as (
                select
                    desynpuf_id as person_id,
                    cast(regexp_extract(filename, 'DE1_0_([0-9]+)', 1) as int) as year,
                    cast(medreimb_{suffix} as decimal(18, 2)) as amount
                from read_csv('{folder}/*Beneficiary*', all_varchar = true)
            ),
            loaded as (
                select person_id, year(claim_end_date) as year, sum(paid_amount) as amount
                from stg_desynpuf__{model}
                where set_aside_reason is null
                group by all
            )
            select count(*), count(*) filter (where published.amount = coalesce(loaded.amount, 0))
            from published left join loaded using (person_id, year)
        """
        assert rows(connection, query) == [(person_years, person_years)]
    if "carrier" in totals:
        query = "select count(*), count(distinct billing_tin), count(distinct rendering_npi) from stg_desynpuf__carrier"
        assert rows(connection, query) == [(42440, 10772, 16109)]


DESYNPUF_PEOPLE = table(
    "DESYNPUF_ID BENE_HI_CVRAGE_TOT_MONS BENE_SMI_CVRAGE_TOT_MONS BENE_HMO_CVRAGE_TOT_MONS PLAN_CVRG_MOS_NUM",
    "A|12|7|0|02",
    "B|0|0|1|00",
)


def test_desynpuf_spans_whole_payments_and_stays(tmp_path, staged):
    outpatient = table(
        "DESYNPUF_ID CLM_ID SEGMENT CLM_FROM_DT CLM_PMT_AMT NCH_BENE_PTB_DDCTBL_AMT HCPCS_CD_1 HCPCS_CD_2 HCPCS_CD_9",
        "A|1|1|20080105|100.00|0|93000|93000|80061",
        "A|1|2||40.00|0|||",
    )
    inpatient = table(
        "DESYNPUF_ID CLM_ID SEGMENT CLM_FROM_DT CLM_PMT_AMT CLM_ADMSN_DT NCH_BENE_DSCHRG_DT CLM_UTLZTN_DAY_CNT "
        "CLM_PASS_THRU_PER_DIEM_AMT CLM_DRG_CD ICD9_PRCDR_CD_1 ICD9_PRCDR_CD_2",
        "A|2|1|20080201|4000|20080201|20080204|3|10|OTH|0066|41071",
    )
    fills = table("DESYNPUF_ID PDE_ID SRVC_DT PROD_SRVC_ID PTNT_PAY_AMT TOT_RX_CST_AMT", "A|3|20080301|1|10|120")
    files = {"people_2008.csv": DESYNPUF_PEOPLE, "op.csv": outpatient, "ip.csv": inpatient, "rx.csv": fills}
    connection = staged(write_only(tmp_path, files))

    query = """select person_id, enrollment_end_date, medical_benefit, pharmacy_benefit, managed_care_flag
               from stg_desynpuf__eligibility where enrollment_start_date = '2008-01-01' order by 1, 2"""
    assert rows(connection, query) == [
        ("A", date(2008, 2, 29), False, True, False),
        ("A", date(2008, 7, 31), True, False, False),
        ("A", date(2008, 12, 31), False, False, False),
        ("B", date(2008, 12, 31), False, False, True),
    ]
    query = (
        "select claim_line_number, hcpcs_code, paid_amount, set_aside_reason from stg_desynpuf__outpatient order by 1"
    )
    assert rows(connection, query) == [
        (1, "93000", 100, None),
        (2, "93000", 0, None),
        (3, "80061", 0, None),
        (46, None, 40, "no_from_date"),
    ]
    query = "select paid_amount, paid_days, drg_code, columns('procedure_code_[0-9]') from stg_desynpuf__inpatient"
    assert rows(connection, query) == [(4030, 3, None, "0066")]
    assert rows(connection, "select paid_amount, allowed_amount from stg_desynpuf__pharmacy_claim") == [(110, 120)]


def test_a_desynpuf_summary_needs_its_year(tmp_path):
    assert "year. The file's name may give the year" in refusal(write_only(tmp_path, {"people.csv": DESYNPUF_PEOPLE}))


MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEPT OCT NOV DEC"
RIF_DIALECTS = {
    "bfd": ("RFRNC_YR", "MDCR_ENTLMT_BUYIN_{0}_IND", "HMO_{0}_IND", "PTC_CNTRCT_{1}_ID", "PTD_CNTRCT_{1}_ID"),
    "cms": ("BENE_ENROLLMT_REF_YR", "MDCR_ENTLMT_BUYIN_IND_{0:02}", "HMO_IND_{0:02}", "PTC_CNTRCT_ID_{0:02}",
            "PTD_CNTRCT_ID_{0:02}"),
}  # fmt: skip
RIF_FACILITY = (
    "BENE_ID CLM_ID FINAL_ACTION CLM_FROM_DT CLM_FAC_TYPE_CD CLM_SRVC_CLSFCTN_TYPE_CD CLM_FREQ_CD CLM_PMT_AMT "
    "CLM_LINE_NUM REV_CNTR REV_CNTR_PMT_AMT_AMT"
)


def rif_people(dialect):
    year, *monthly = RIF_DIALECTS[dialect]
    headings = [name.format(number, month) for name in monthly for number, month in enumerate(MONTHS.split(), 1)]
    # A character stands for a month: buy-in, HMO, Part C contract, Part D contract.
    months = "333133333CC " + "    4 1     " + "NN      H   " + "SSSSSSSSS0NN"
    return table(" ".join(["BENE_ID", year, *headings]), "|".join(["-1", "2016", *months]))


@pytest.mark.parametrize("dialect", RIF_DIALECTS)
def test_rif_months_become_spans(tmp_path, staged, dialect):
    connection = staged(write_only(tmp_path, {"a.csv": rif_people(dialect), "b.csv": table(RIF_FACILITY)}))
    query = """select strftime(enrollment_start_date, '%m-%d'), strftime(enrollment_end_date, '%m-%d'),
               buy_in_code, medical_benefit, managed_care_flag, pharmacy_benefit from stg_rif__eligibility order by 1"""
    assert rows(connection, query) == [
        ("01-01", "03-31", "3", True, False, True),
        ("04-01", "04-30", "1", False, False, True),
        ("05-01", "06-30", "3", True, False, True),
        ("07-01", "07-31", "3", True, True, True),
        ("08-01", "08-31", "3", True, False, True),
        ("09-01", "09-30", "3", True, True, True),
        ("10-01", "11-30", "C", True, False, False),
        ("12-01", "12-31", "0", False, False, False),
    ]


def test_rif_claims(tmp_path, staged):
    lines = [
        "-1|1|F|05-Jan-2016|1|3|1|100|3|0001|100",
        "-1|1|F|05-Jan-2016|1|3|1|100|1|0450|75",
        "-1|1|F|05-Jan-2016|1|3|1|100|2|0300|25",
        "-1|2|F|05-JAN-2016|8|1|1|90|1|0651| ",
        "-1|2|F|05-JAN-2016|8|1|1|90|2|0652| ",
        "-1|2|N|05-JAN-2016|8|1|1|70|1|0651| ",
        "-1|3|F|05-Jan-2016|1|1|1|500|1|0001|",
    ]
    carrier = table(
        "BENE_ID CLM_ID NCH_CLM_TYPE_CD CLM_FROM_DT LINE_NUM LINE_NCH_PMT_AMT PRF_PHYSN_UPIN PRNCPAL_DGNS_CD "
        "PRNCPAL_DGNS_VRSN_CD ICD_DGNS_CD1 ICD_DGNS_CD2 LINE_ICD_DGNS_CD BETOS_CD",
        "-1|4|71|05-Jan-2014|1|10|U1|V220|0|V220| | |M1B",
        "-1|5|82|05-Jan-2014|1|10| |E119| |I10|E119|Z955| ",
        "-1|6|71|05-Jan-2016|1|10| |V451| |V451|41401| | ",
    )
    fills = table(
        "BENE_ID PDE_ID SRVC_DT PROD_SRVC_ID CVRD_D_PLAN_PD_AMT LICS_AMT ADJSTMT_DLTN_CD",
        "-1|7|05-Jan-2016|1|30|5| ",
        "-1|8|05-Jan-2016|1|30| |D",
    )
    files = {
        "people.csv": rif_people("bfd"),
        "a.csv": table(RIF_FACILITY, *lines[:2]),
        "b.csv": table(RIF_FACILITY, *lines[1:]),  # Claim 1 is split, and its line 1 is in both files.
        "c.csv": carrier,
        "d.csv": fills,
    }
    connection = staged(write_only(tmp_path, files))
    query = """select claim_id, claim_line_number, paid_amount, is_paid_whole, bill_type_code, set_aside_reason
               from stg_rif__medical_claim where claim_type = 'institutional' order by all"""
    assert rows(connection, query) == [
        ("1", 1, 75, False, "131", None),
        ("1", 1, 75, False, "131", None),
        ("1", 2, 25, False, "131", None),
        ("1", 3, 0, False, "131", None),
        ("2", 1, 70, True, "811", "not_final_action"),
        ("2", 1, 90, True, "811", None),
        ("2", 2, 0, True, "811", None),
        ("3", 1, 500, True, "111", None),
    ]
    query = """select claim_type, rendering_npi, betos_code, diagnosis_code_type, diagnosis_code_1, diagnosis_code_2,
               diagnosis_code_3 from stg_rif__medical_claim where claim_type != 'institutional' order by claim_id"""
    assert rows(connection, query) == [
        ("professional", "U1", "M1B", "icd10", "V220", None, None),
        ("dme", None, None, "icd10", "E119", "I10", "Z955"),
        ("professional", None, None, "icd9", "V451", "41401", None),
    ]
    query = "select paid_amount, set_aside_reason from stg_rif__pharmacy_claim order by claim_id"
    assert rows(connection, query) == [(35, None), (30, "deleted")]


def test_rif_base_and_line_files(tmp_path, staged):
    files = {
        "people.csv": rif_people("bfd"),
        "base.csv": table("BENE_ID CLM_ID CLM_TYPE FROM_DT", "-1|1|71|20160105", "-1|2|71|20160106"),
        "base_again.csv": table("BENE_ID CLM_ID CLM_TYPE FROM_DT", "-1|1|71|20160105"),
        "line.csv": table("BENE_ID CLM_ID LINE_NUM LINEPMT", "-1|1|1|10", "-1|3|1|20"),
        "stays.csv": table("BENE_ID CLM_ID FROM_DT PMT_AMT FAC_TYPE TYPESRVC", "-1|4|20160105|900|1|1"),
        "conditions.csv": table("BENE_ID CLM_ID NCH_CLM_TYPE_CD RLT_COND_CD_SEQ", "-1|4|60|1"),
        "pde.csv": table("BENE_ID PDE_ID SRVC_DT PRDSRVID GNN TOTALCST PTPAYAMT", "-1|5|20160105|1|ATENOLOL|30|4"),
    }
    connection = staged(write_only(tmp_path, files))
    assert rows(
        connection, "select claim_id, paid_amount, set_aside_reason from stg_rif__medical_claim order by 1"
    ) == [
        ("1", 10, None),
        ("3", 20, "no_base_claim"),
        ("4", 900, None),
    ]
    assert rows(connection, "select generic_name, paid_amount from stg_rif__pharmacy_claim") == [("ATENOLOL", 26)]
    assert rows(
        connection, "select check_name, source_file from input_notes where severity = 'warning' order by all"
    ) == [
        *(("claims_without_partner", name) for name in ("base.csv", "line.csv", "stays.csv")),
        ("no_plan_payment", None),
    ]
    for name in ("base.csv", "base_again.csv"):
        (tmp_path / name).unlink()
    assert "line.csv: none of its claims is in any base file" in refusal(tmp_path)


@pytest.mark.parametrize(
    ("header", "reason"),
    [
        ("DESY_SORT_KEY CLAIM_NO CLM_THRU_DT", "limited data set, which has no TIN and no birth date"),
        ("BENE_ID MEDPAR_ID ADMSN_DT", "MedPAR file, which has only stays"),
    ],
)
def test_files_that_neither_method_can_use_are_refused_by_name(tmp_path, header, reason):
    assert reason in refusal(write_only(tmp_path, {"a.csv": table(header)}))


def test_rif_denials(tmp_path, staged):
    codes = {"allowed": "A|1", "empty": " | ", "secondary": "S|1", "duplicate": "M|1", "denied": "A|0", "also": "A|D"}
    carrier = table(
        "BENE_ID CLM_ID NCH_CLM_TYPE_CD CLM_FROM_DT LINE_NUM LINE_NCH_PMT_AMT LINE_PRCSG_IND_CD CARR_CLM_PMT_DNL_CD",
        *(f"-1|{claim}|71|05-Jan-2016|1|0|{indicators}" for claim, indicators in codes.items()),
    )
    facility = table(
        f"{RIF_FACILITY} CLM_MDCR_NON_PMT_RSN_CD CLM_MCO_PD_SW",
        "-1|paid|F|05-Jan-2016|1|1|1|500|1|0001|| |0",
        "-1|not_covered|F|05-Jan-2016|1|3|1|0|1|0001||N|0",
        "-1|plan_paid|F|05-Jan-2016|1|1|1|40|1|0001|| |1",
    )
    connection = staged(write_only(tmp_path, {"people.csv": rif_people("bfd"), "a.csv": carrier, "b.csv": facility}))
    denied = "select claim_id from stg_rif__{} where claim_status = 'denied' order by 1"
    assert rows(connection, denied.format("carrier")) == [("also",), ("denied",), ("duplicate",)]
    assert rows(connection, denied.format("institutional")) == [("not_covered",), ("plan_paid",)]


@needs_shared
@pytest.mark.parametrize(
    ("sample", "people", "carrier_lines", "facility_lines", "fills"),
    [
        ("synthea_20", 20, 1997 + 4, 41 + 1305 + 284 + 638 + 11, 984),
        ("handmade_1", 1, 7 + 1 + 1, 5, 1),
        ("cms2023_partial", 10000, 0, 6215, 0),
    ],
)
def test_public_rif_samples_keep_every_row(staged, sample, people, carrier_lines, facility_lines, fills):
    query = """select
        (select count(distinct person_id) from stg_rif__eligibility), (select count(*) from stg_rif__carrier),
        (select count(*) from stg_rif__institutional), (select count(*) from stg_rif__pharmacy_claim)"""
    assert rows(staged(CLAIMS / "rif" / sample), query) == [(people, carrier_lines, facility_lines, fills)]


@needs_shared
@pytest.mark.parametrize(
    ("sample", "counts"), [("demo_2023_100", (219, 4870 + 1205, 612)), ("current_2026_10", (31, 1575 + 500, 291))]
)
def test_public_tuva_samples_keep_every_row(staged, sample, counts):
    connection = staged(CLAIMS / "tuva" / sample)
    for name, count in zip(["eligibility", "medical_claim", "pharmacy_claim"], counts, strict=True):
        query = f"select count(person_id) from stg_standard__{name} where set_aside_reason is null"
        assert rows(connection, query) == [(count,)]


def test_tuva_columns_fold_into_standard_ones(tmp_path, staged):
    claims = claims_csv(
        claim_id=["1", "2", "3"],
        claim_type=["institutional", "institutional", "undetermined"],
        claim_start_date=["2018-01-05", "", "2018-01-05"],
        paid_amount=["", "5", "5"],
        ms_drg_code=["247", "", ""],
        apr_drg_code=["175", "175", ""],
        rendering_tin=["012345678", "", ""],
    )
    connection = staged(write(tmp_path, {"medical_claim_sample.csv": claims.replace("person_id", "patient_id")}))
    query = """select person_id, paid_amount, drg_code_type, drg_code, billing_tin, set_aside_reason
               from stg_standard__medical_claim order by claim_id"""
    assert rows(connection, query) == [
        ("P1", None, "ms-drg", "247", "012345678", None),
        ("P1", 5, "apr-drg", "175", None, "no_date"),
        ("P1", 5, None, None, None, "other_claim_type"),
    ]
    supplied = {name for (name,) in rows(connection, "select column_name from stg_profiling__input_columns")}
    assert supplied >= {"person_id", "billing_tin", "drg_code", "drg_code_type"}
    assert supplied.isdisjoint({"rendering_tin", "ms_drg_code", "hospice_flag"})


def test_tuva_connectors_specialty_and_buy_in(tmp_path):
    files = {
        "medical_claim.csv": claims_csv(claim_provider_specialty_code=["06"]),
        "eligibility.csv": "person_id,enrollment_start_date,medicare_entitlement_buyin_indicator\nP1,2018-01-01,C\n",
    }
    query = "select rendering_specialty_code, buy_in_code from medical_claim, eligibility"
    assert rows(read(write(tmp_path, files)), query) == [("06", "C")]
