unit_tests:
  - name: q5_abbreviations_cut_words_and_supplies
    description: >
      A word is completed only in a name of 30 characters, and only when one word of the drug directory fits it.
    model: int_codes__drug_names
    given:
      - input: ref('claims__drug_words')
        format: sql
        rows: select * from main_profiling_codes.claims__drug_words
      - input: ref('claims__drugs')
        rows:
          - {generic_name: olmesartan medoxomil / hydrochlorothiazide}
          - {generic_name: metformin hydrochloride}
          - {generic_name: chlorpropamide}
          - {generic_name: chlorpheniramine}
      - input: ref('int_codes__drugs')
        rows:
          - {generic_name: bisoprolol fumarate/hctz}
          - {generic_name: olmesartan medoxomil/hydrochlo}
          - {generic_name: olmesartan/hydrochlo}
          - {generic_name: dexmethylphenidate er hydrochl}
          - {generic_name: acetaminophen/phenyleph/chlorp}
          - {generic_name: "syringe and needle,insulin,1ml"}
          - {generic_name: "insulin pump cart,cont inf,bt"}
          - {generic_name: "insulin pen,reusable,bt,lispro"}
          - {generic_name: insulin glargine syringe}
          - {generic_name: etanercept syringe}
    expect:
      rows:
        - {words: " bisoprolol fumarate hctz hydrochlorothiazide "}
        - {words: " olmesartan medoxomil hydrochlo hydrochlorothiazide "}
        - {words: " olmesartan hydrochlo "}
        - {words: " dexmethylphenidate er hydrochl "}
        - {words: " acetaminophen phenyleph chlorp "}
        - {words: " insulin glargine syringe "}
        - {words: " etanercept syringe "}
