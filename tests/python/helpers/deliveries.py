"""One set of claims, written as CMS delivers it. Names and positions are set out here apart from the project's own."""

import csv
import zipfile
from collections import defaultdict
from datetime import date

import duckdb
from support import SHARED

from physician_profiling.generator import Options, generate

MONTHS = range(1, 13)
# Long name, short name, width, and the value in terms of the standard columns.
CLAIM = [("BENE_ID", "BENE_ID", 15, "person_id"), ("CLM_ID", "CLM_ID", 15, "claim_id")]
TYPE = (
    "NCH_CLM_TYPE_CD", "CLM_TYPE", 2, "case claim_type when 'dme' then '82' when 'professional' then '71' else '60' end"
)  # fmt: skip
THRU = ("CLM_THRU_DT", "THRU_DT", 8, "claim_end_date")
BASE = [
    ("CLM_FROM_DT", "FROM_DT", 8, "claim_start_date"),
    ("PRNCPAL_DGNS_CD", "PRNCPAL_DGNS_CD", 7, "diagnosis_code_1"),
    *((f"ICD_DGNS_CD{n}", f"ICD_DGNS_CD{n}", 7, f"diagnosis_code_{n}") for n in range(1, 7)),
    ("CLM_PMT_AMT", "PMT_AMT", "12.2", "claim_amount"),
]
LINE = [
    ("HCPCS_CD", "HCPCS_CD", 5, "hcpcs_code"),
    ("HCPCS_1ST_MDFR_CD", "MDFR_CD1", 5, "hcpcs_modifier_1"),
    ("HCPCS_2ND_MDFR_CD", "MDFR_CD2", 5, "hcpcs_modifier_2"),
]
RIF = {
    "bcarrier": (
        "lines where claim_type != 'institutional'",
        [*BASE, ("CARR_CLM_PMT_DNL_CD", "PMTDNLCD", 2, "if(claim_status = 'denied', '0', '1')")],
        [
            *LINE,
            ("LINE_NUM", "LINE_NUM", 13, "claim_line_number"),
            ("LINE_SRVC_CNT", "SRVC_CNT", 4, "service_unit_quantity"),
            ("LINE_NCH_PMT_AMT", "LINEPMT", "12.2", "paid_amount"),
            ("LINE_ALOWD_CHRG_AMT", "LALOWCHG", "12.2", "allowed_amount"),
            ("PRF_PHYSN_NPI", "PRFNPI", 12, "rendering_npi"),
            ("PRVDR_SPCLTY", "HCFASPCL", 3, "rendering_specialty_code"),
            ("TAX_NUM", "TAX_NUM", 10, "billing_tin"),
            ("LINE_PLACE_OF_SRVC_CD", "PLCSRVC", 2, "place_of_service_code"),
            ("LINE_BENE_PRMRY_PYR_CD", "LPRPAYCD", 1, "other_payer"),
        ],
    ),
    "inpatient": (
        "lines where claim_type = 'institutional'",
        [
            *BASE,
            ("CLM_FAC_TYPE_CD", "FAC_TYPE", 1, "bill_type_code[1]"),
            ("CLM_SRVC_CLSFCTN_TYPE_CD", "TYPESRVC", 1, "bill_type_code[2]"),
            ("CLM_FREQ_CD", "FREQ_CD", 1, "bill_type_code[3]"),
            ("CLM_ADMSN_DT", "ADMSN_DT", 8, "admission_date"),
            ("NCH_BENE_DSCHRG_DT", "DSCHRGDT", 8, "discharge_date"),
            ("CLM_UTLZTN_DAY_CNT", "UTIL_DAY", 3, "paid_days"),
            ("CLM_DRG_CD", "DRG_CD", 3, "drg_code"),
            ("CLM_MDCR_NON_PMT_RSN_CD", "NOPAY_CD", 2, "if(claim_status = 'denied', 'N', null)"),
            ("ORG_NPI_NUM", "ORGNPINM", 10, "facility_npi"),
            ("PRVDR_NUM", "PROVIDER", 6, "ccn"),
            *((f"ICD_PRCDR_CD{n}", f"ICD_PRCDR_CD{n}", 7, f"procedure_code_{n}") for n in (1, 2, 3)),
        ],
        [
            *LINE,
            ("CLM_LINE_NUM", "CLM_LN", 13, "claim_line_number"),
            ("REV_CNTR_UNIT_CNT", "REV_UNIT", 8, "service_unit_quantity"),
            ("REV_CNTR", "REV_CNTR", 4, "revenue_center_code"),
            ("REV_CNTR_PMT_AMT_AMT", "REVPMT", "12.2", "paid_amount"),
        ],
    ),
}
RIF_YEAR = [CLAIM[0], ("BENE_ENROLLMT_REF_YR", "RFRNC_YR", 4, "year")]
RIF_PEOPLE = [
    *RIF_YEAR,
    ("BENE_BIRTH_DT", "BENE_DOB", 8, "birth_date"),
    ("BENE_DEATH_DT", "DEATH_DT", 8, "death_date"),
    ("SEX_IDENT_CD", "SEX", 1, "if(gender = 'male', '1', '2')"),
    *((f"BENE_MDCR_ENTLMT_BUYIN_IND_{n:02}", f"BUYIN{n:02}", 1, f"buy_in[{n}]") for n in MONTHS),
    *((f"BENE_HMO_IND_{n:02}", f"HMOIND{n:02}", 1, f"if(managed[{n}], 'C', '0')") for n in MONTHS),
]
RIF_PART_D = [(f"PTD_CNTRCT_ID_{n:02}", f"CNTRCT{n:02}", 5, f"if(drugs[{n}], 'S1234', '*')") for n in MONTHS]
RIF_FILLS = [
    CLAIM[0],
    ("PDE_ID", "PDE_ID", 15, "claim_id"),
    ("SRVC_DT", "SRVC_DT", 8, "dispensing_date"),
    ("PROD_SRVC_ID", "PRDSRVID", 19, "ndc_code"),
    ("DAYS_SUPLY_NUM", "DAYSSPLY", 3, "days_supply"),
    ("CVRD_D_PLAN_PD_AMT", "CPP_AMT", "10.2", "paid_amount"),
]


def common_claims(folder, lines=60_000, start_year=2005):
    """Generated claims, less what some layout cannot hold: versions, part months, and equipment claims' codes."""
    generate(Options(lines=lines, seed=2, revascularized=0.5, start_year=start_year), folder)
    diagnoses = (f"if(claim_type = 'dme', null, diagnosis_code_{n}) as diagnosis_code_{n}" for n in range(1, 7))
    claims = duckdb.connect()
    claims.execute(f"""
        create macro person(id) as 'P' || id[2:];
        create table lines as
        select
            * exclude (data_source, paid_date) replace (
                lpad(claim_id[2:], 13, '0') as claim_id, person(person_id) as person_id,
                if(claim_type = 'institutional', null, allowed_amount) as allowed_amount,
                if(drg_code is null, null, if(claim_end_date < '2007-10-01', 'cms-drg', 'ms-drg')) as drg_code_type,
                if(count(distinct claim_id) over (partition by person_id, admission_date) = 1, paid_days, null)
                    as paid_days,
                if(claim_type = 'dme', null, hcpcs_modifier_1) as hcpcs_modifier_1,
                {", ".join(diagnoses)}
            ),
            sum(paid_amount) over (partition by claim_id) as claim_amount,
            if(claim_type != 'dme' and right(claim_id, 1) = '4', '50', null) as hcpcs_modifier_2,
            if(claim_type != 'dme', 1 + right(claim_id, 1)::int, null) as service_unit_quantity,
            if(right(person_id, 1) = '3', '053025', '050001') as ccn,
            if(claim_type = 'professional' and right(person_id, 2) = '07', 'A', null) as other_payer
        from (
            select distinct * from '{folder}/medical_claim.parquet'
            where revenue_center_code is distinct from '0001' and coalesce(bill_type_code[3], '1') = '1'
            qualify paid_date = min(paid_date) over (partition by claim_id)
                and min(paid_amount) over (partition by claim_id) >= 0
        );
        create table fills as
        select * exclude (data_source) replace (lpad(claim_id[2:], 13, '0') as claim_id, person(person_id) as person_id)
        from '{folder}/pharmacy_claim.parquet';
        create table months as
        select
            person_id, birth_date, death_date, gender, first_day::date as first_day,
            coalesce(max(buy_in_code) filter (is_in), '0') as buy_in,
            coalesce(bool_or(managed_care_flag and is_in), false) as managed,
            coalesce(bool_or(pharmacy_benefit and is_in), false) as drugs
        from (
            select *, first_day between enrollment_start_date and enrollment_end_date as is_in
            from '{folder}/eligibility.parquet',
                range(date '{start_year}-01-01', date '{start_year + 3}-01-01', interval 1 month) as m (first_day)
        )
        group by all;
        create table years as
        select
            person_id, birth_date, death_date, gender, year(first_day) as year,
            list(buy_in order by first_day) as buy_in, list(managed order by first_day) as managed,
            list(drugs order by first_day) as drugs
        from months group by all;
        create table eligibility as
        select
            person_id, birth_date, death_date, gender, first_day as enrollment_start_date,
            last_day(first_day) as enrollment_end_date, buy_in as buy_in_code, buy_in in ('3', 'C') as medical_benefit,
            managed as managed_care_flag, drugs as pharmacy_benefit, 'medicare' as payer_type
        from months;
    """)
    return claims


def write_standard(claims, folder):
    folder.mkdir(parents=True)
    other_payer = """(
        select min(other_payer) from lines
        where lines.person_id = eligibility.person_id and year(claim_start_date) = year(enrollment_start_date)
    )"""
    for table, query in {
        "eligibility": f"select *, {other_payer} as primary_payer_code from eligibility",
        "medical_claim": "select * exclude (claim_amount, other_payer, ccn) replace (ccn as facility_npi) from lines",
        "pharmacy_claim": "from fills",
    }.items():
        claims.sql(query).write_parquet(str(folder / f"{table}.parquet"))
    return folder


def write_rif(claims, folder, form):
    """joined: one pipe-delimited file a claim type. short: base and line CSV under short names. dat: fixed width."""
    folder.mkdir(parents=True)
    files = {"pde_file": ("fills", RIF_FILLS)}
    for name, (source, base, line) in RIF.items():
        if form == "joined":
            files[name] = (source, [*CLAIM, TYPE, THRU, *base, *line])
        else:
            files |= {
                f"{name}_{part}": (source, [*CLAIM, TYPE, THRU, *own])
                for part, own in [("claims", base), ("line", line)]
            }
    if form == "short":
        files |= {"mbsf_ab": ("years", RIF_PEOPLE), "mbsf_d": ("years", RIF_YEAR + RIF_PART_D)}
    else:
        files["mbsf_abcd"] = ("years", RIF_PEOPLE + RIF_PART_D)

    for name, (source, fields) in files.items():
        rows = claims.execute(f"select distinct {', '.join(field[3] for field in fields)} from {source}").fetchall()
        if form == "dat":
            write_dat(folder / f"{name}_res000000001_req000002_2007", fields, rows)
        else:
            day = "%d-%b-%Y" if form == "joined" else "%d%b%Y"
            with (folder / f"{name}.csv").open("w", newline="") as file:
                writer = csv.writer(file, delimiter="|" if form == "joined" else ",")
                writer.writerow(field[form == "short"] for field in fields)
                writer.writerows([text(value, day) for value in row] for row in rows)
    return folder


def text(value, day="%Y-%m-%d"):
    return "" if value is None else f"{value:{day}}" if isinstance(value, date) else str(value)


def fts_text(fields, rows):
    lines = [f"Columns in File: {len(fields)}", f"Exact File Quantity (Rows): {rows:,}", ""]
    lines.append(" ".join("-" * width for width in (4, 32, 16, 4, 6, 6, 30)))
    start = 1
    for number, (long, short, width, *_) in enumerate(fields, start=1):
        kind = "NUM" if isinstance(width, str) else "DATE" if long.endswith("_DT") else "CHAR"
        lines.append(f"{number:>4} {long:<32} {short:<16} {kind:<4} {start:>6} {width:>6} Label, with End in it")
        start += int(float(width))
    return "\r\n".join([*lines, "", "Note: nothing more.", "End of Document"])


def write_dat(stem, fields, rows):
    """In two parts, as CMS splits large files."""
    stem.with_suffix(".fts").write_text(fts_text(fields, len(rows)), newline="")
    for part in (1, 2):
        lines = [
            "".join(
                text(value).zfill(int(float(width))) if isinstance(width, str) and value is not None
                else text(value, "%Y%m%d").ljust(int(float(width)))
                for value, (_, _, width, _) in zip(row, fields, strict=True)
            )
            for row in rows[part - 1 :: 2]
        ]  # fmt: skip
        stem.with_name(f"{stem.name}_00{part}.dat").write_text("".join(f"{line}\r\n" for line in lines), newline="")


def cclf_records(claims):
    """{file number: rows}, each a dict by CMS's field names, with `month` for its delivery."""
    shared = """
        claim_id as cur_clm_uniq_id, person_id as bene_mbi_id, claim_start_date as clm_from_dt,
        claim_end_date as clm_thru_dt, last_day(claim_end_date) + 10 as month, '9' as dgns_prcdr_icd_ind
    """
    line = """
        lpad(claim_line_number::text, 10, '0') as clm_line_num, hcpcs_code as clm_line_hcpcs_cd,
        hcpcs_modifier_1 as hcpcs_1_mdfr_cd, paid_amount as clm_line_cvrd_pd_amt, '1000-01-01' as clm_line_from_dt,
        hcpcs_modifier_2 as hcpcs_2_mdfr_cd, service_unit_quantity as clm_line_srvc_unit_qty
    """
    part_b = f"""
        {shared}, {line}, '0' as clm_adjsmt_type_cd, claim_id as clm_cntl_num, place_of_service_code as clm_pos_cd,
        allowed_amount as clm_line_alowd_chrg_amt, if(claim_status = 'denied', '0', '1') as clm_carr_pmt_dnl_cd
    """
    facility = "from lines where claim_type = 'institutional'"

    def codes(kind, count, name):
        listed = ", ".join(f"{kind}_code_{n}" for n in range(1, count + 1))
        slots = f"unnest([{listed}]) as {name}, unnest(range(1, {count + 1})) as clm_val_sqnc_num"
        return f"from (select distinct * from (select {shared}, {slots} {facility})) where {name} is not null"

    queries = {
        1: f"""select distinct {shared}, ccn as prvdr_oscar_num, facility_npi as fac_prvdr_npi_num,
            bill_type_code[1] as clm_bill_fac_type_cd, bill_type_code[2] as clm_bill_clsfctn_cd,
            '1' as clm_bill_freq_cd,
            diagnosis_code_1 as prncpl_dgns_cd, claim_amount as clm_pmt_amt, '0' as clm_adjsmt_type_cd,
            coalesce('0' || drg_code, '0000') as dgns_drg_cd,
            if(claim_status = 'denied', 'N', null) as clm_mdcr_npmt_rsn_cd
            {facility}""",
        2: f"select {shared}, {line}, revenue_center_code as clm_line_prod_rev_ctr_cd {facility}",
        3: codes("procedure", 3, "clm_prcdr_cd"),
        4: codes("diagnosis", 6, "clm_dgns_cd"),
        5: f"""select {part_b}, '71' as clm_type_cd, rendering_npi as rndrg_prvdr_npi_num,
            other_payer as clm_line_prmry_pyr_cd,
            billing_tin as clm_rndrg_prvdr_tax_num, rendering_specialty_code as clm_prvdr_spclty_cd,
            {", ".join(f"coalesce(diagnosis_code_{n}, '~') as clm_dgns_{n}_cd" for n in range(1, 7))}
            from lines where claim_type = 'professional'""",
        6: f"""select {part_b}, '82' as clm_type_cd, rendering_npi as payto_prvdr_npi_num
            from lines where claim_type = 'dme'""",
        7: """select claim_id as cur_clm_uniq_id, person_id as bene_mbi_id, ndc_code as clm_line_ndc_cd,
            dispensing_date as clm_line_from_dt, days_supply as clm_line_days_suply_qty, '0' as clm_adjsmt_type_cd,
            paid_amount as clm_line_bene_pmt_amt, claim_id[2:] as clm_line_rx_srvc_rfrnc_num,
            last_day(dispensing_date) + 10 as month from fills""",
    }  # fmt: skip
    return {number: claims.sql(query).to_arrow_table().to_pylist() for number, query in queries.items()}


def cclf_copies(records):
    """Files of CSV copies, one for each file number and month."""
    files = defaultdict(list)
    for number, listed in records.items():
        for row in listed:
            files[f"{row['month']}/cclf{number}.csv"].append({key: row[key] for key in row if key != "month"})
    return {
        name: "".join(",".join(map(text, values)) + "\n" for values in [listed[0], *(row.values() for row in listed)])
        for name, listed in files.items()
    }


def cclf_positions():
    positions = defaultdict(dict)
    with (SHARED / "reference" / "cclf_fields.csv").open() as file:
        for row in csv.DictReader(file):
            span = [int(row["first_position"]), int(row["last_position"])]
            positions[int(row["file"][4:])][row["field"].lower()] = span
    return positions


def cclf_text(number, rows, positions=None):
    fields = (positions or cclf_positions())[number]
    return "".join(
        "".join(
            (str.rjust if name.endswith("_amt") else str.ljust)(text(row.get(name)), last - first + 1)
            for name, (first, last) in fields.items()
        )
        + "\n"
        for row in rows
    )


def write_cclf(records, folder):
    """A zip of fixed-width files for each month, to the positions that CMS publishes."""
    folder.mkdir(parents=True, exist_ok=True)
    positions = cclf_positions()
    files = defaultdict(list)
    for number, rows in records.items():
        for row in rows:
            files[row["month"], number].append(cclf_text(number, [row], positions))
    for (month, number), lines in files.items():
        name = f"P.A1234.ACO.ZC{{}}Y{month:%y}.D{month:%y%m%d}.T1200000"
        with zipfile.ZipFile(folder / (name.format("") + ".zip"), "a", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(name.format(number), "".join(lines))
    return folder


def zipped(source, folder):
    """Each file of `source` in a zip of its own."""
    folder.mkdir(parents=True)
    for path in source.iterdir():
        with zipfile.ZipFile(folder / f"{path.name}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(path, path.name)
    return folder
