"""Anyone's own headings, and the public look-ups as they are downloaded."""

import duckdb
import pytest
from reading import claims_csv, notes, read, refusal, rows, write

EXTRACT = """CLM_NO,LINE_NBR,MemberID,FORM_TYPE,SVC_FROM_DT,PAID_AMT,paid_amount,Proc,ALLOWED_AMT
C1,1,P1,P,2006-01-05,80,9,99213,1
"""
HEADINGS = {
    "claim_id": "CLM_NO",
    "claim_line_number": "LINE_NBR",
    "person_id": "MemberID",
    "claim_type": "FORM_TYPE",
    "claim_start_date": "SVC_FROM_DT",
    "paid_amount": "PAID_AMT",
}


def column_map(**headings):
    listed = "".join(f"medical_claim,{name},{heading}\n" for name, heading in (HEADINGS | headings).items())
    return "table_name,column_name,source_column\n" + listed


def test_a_map_renames_columns_and_files_with_our_names_still_read(tmp_path):
    files = {"2007.csv": "Extract\n" + EXTRACT, "map.csv": column_map(hcpcs_code="proc")}
    connection = read(write(tmp_path, files | {"medical_claim.csv": claims_csv(claim_id=["C2"])}))
    assert rows(connection, "select claim_id, person_id, paid_amount, hcpcs_code from medical_claim order by 1") == [
        ("C1", "P1", 80, "99213"),
        ("C2", "P1", 80.5, None),
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (column_map(hcpcs_code="Prok"), 'no medical_claim file has the heading "Prok". Is it "Proc"?'),
        (column_map(hcpc_code="Proc"), '"hcpc_code" is not a column of medical_claim. Is it "hcpcs_code"?'),
        (
            column_map() + "medical_claims,hcpcs_code,Proc\n",
            '"medical_claims" is not an input table. Is it "medical_claim"?',
        ),
        (column_map() + "medical_claim,paid_amount,ALLOWED_AMT\n", "has more than one column named paid_amount"),
        (
            column_map(hcpcs_code=""),
            "column source_column: 1 row with no value, where every row needs one. "
            "Fill it in, or remove the rows. See row 8.",
        ),
    ],
)
def test_a_slip_in_the_map_is_named(tmp_path, text, fault):
    assert fault in refusal(write(tmp_path, {"medical_claim.csv": EXTRACT, "column_map.csv": text}))


@pytest.mark.parametrize("name", ["medical_claim.csv", "2007.csv"])
def test_missing_columns_get_their_likeliest_headings(tmp_path, name):
    message = refusal(write(tmp_path, {name: EXTRACT.replace("paid_amount", "BILLED_AMT")}))
    assert ", ".join(f'"{heading}" for {column}' for column, heading in HEADINGS.items()) in message
    assert "column_map" in message


def test_a_table_that_is_not_claims_is_only_noted(tmp_path):
    files = {"claim_counts.csv": "month,claims,paid_amount\n2006-01,3,9\n", "calls.csv": "member_id,start_dt,note\n"}
    assert notes(read(write(tmp_path, files))) == {"file_not_read": ("warning", None)}


def test_a_bad_value_has_its_row_as_a_spreadsheet_numbers_it(tmp_path):
    text = "Title\n" + claims_csv(claim_id=["abc", "C2", "C3"], paid_amount=["1", "2", "abc"]).replace("C2", "\nC2")
    assert refusal(write(tmp_path / "text", {"medical_claim.csv": text})).endswith("not an amount. See row 6.")
    folder = write(tmp_path / "parquet", {})
    duckdb.execute(f"copy (select unnest(['A01', 'B01', '#REF!']) as code) to '{folder}/major_surgery.parquet'")
    assert refusal(folder).endswith("See row 3.")


def quoted_csv(*lines):
    return "".join('"' + line.replace("|", '","') + '"\n' for line in lines)


NPPES_HEADER = "|".join(
    [
        *("NPI", "Entity Type Code", "Provider Organization Name (Legal Business Name)"),
        *("Provider Last Name (Legal Name)", "Provider First Name", "Last Update Date"),
        *(f"Healthcare Provider {name}_{n}" for n in (1, 2) for name in ("Taxonomy Code", "Primary Taxonomy Switch")),
    ]
)


def test_nppes(tmp_path, staged):
    files = {
        "npidata_pfile_monthly.csv": quoted_csv(
            NPPES_HEADER,
            "1|1||LAST|FIRST|07/18/2007|207R00000X|N|207RC0000X|Y",
            "2|2|CLINIC, INC|||07/18/2007|261QR1300X|Y||",
            "3|1||MOVED||07/18/2007|207R00000X|Y||",
            "4|1||OURS||07/18/2007|207R00000X|X||",
            "5|||||||||",
        ),
        "npidata_pfile_weekly.csv": quoted_csv(NPPES_HEADER, "3|1||MOVED||01/02/2020|207RN0300X|N||"),
        "npidata_pfile_monthly_fileheader.csv": quoted_csv(NPPES_HEADER),
        "othername_pfile_monthly.csv": quoted_csv("NPI|Provider Other Organization Name"),
        "provider.csv": "provider_id,specialty_code\n4,46\n",
    }
    connection = staged(write(tmp_path, files))
    columns = "provider_id, specialty_code, is_organization, provider_name"
    query = f"select {columns} from main_profiling_work.stg_profiling__providers where provider_id != '2'"
    assert sorted(rows(connection, query)) == [
        ("1", "06", False, "FIRST LAST"),
        ("3", "39", False, "MOVED"),
        ("4", "46", False, "OURS"),
    ]
    query = "select provider_name from main_profiling_work.stg_profiling__providers where is_organization"
    assert rows(connection, query) == [("CLINIC, INC",)]
    assert rows(connection, "from input_notes where severity = 'warning'") == []


@pytest.mark.parametrize("is_saved_again", [False, True])
def test_the_fdas_ndc_directory(tmp_path, staged, is_saved_again):
    products = [
        "PRODUCTID|PRODUCTNDC|PROPRIETARYNAME|NONPROPRIETARYNAME|SUBSTANCENAME|PHARM_CLASSES",
        'a|9999-0001|"Brand®|Pair|VALSARTAN; SACUBITRIL MONOHYDRATE|X [MoA], Blocker [EPC], Another [EPC]',
        "b|99999-002|Kit|Metoprolol Kit||",
        "c|0071-0155|Reused|New|NEW DRUG|",
    ]
    if is_saved_again:
        products = ['"' + line.replace('"', '""').replace("|", '"|"') + '"' for line in products]
    files = {
        "product.txt": "\r\n".join(products).replace("|", "\t").encode("cp1252"),
        "package.txt": "PRODUCTID\tPRODUCTNDC\tNDCPACKAGECODE\n",
    }
    connection = staged(write(tmp_path, files))
    query = "from main_profiling_work.stg_profiling__drug_products where product_code in (?, ?, ?) order by 1"
    assert connection.execute(query, ["000710155", "099990001", "999990002"]).fetchall() == [
        ("000710155", "new drug", None),
        ("099990001", "sacubitril / valsartan", "Another / Blocker"),
        ("999990002", "metoprolol kit", None),
    ]
    assert rows(connection, "from input_notes where severity = 'warning'") == []
