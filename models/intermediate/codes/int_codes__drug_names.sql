with known_words as (select * from {{ ref('claims__drug_words') }}),

names as (
    select distinct
        generic_name,
        ' ' || trim({{ replace_pattern('generic_name', '[^a-z]+', ' ') }}) || ' ' as words
    from {{ ref('int_codes__drugs') }}
    where generic_name is not null
),

explained as (
    select
        names.generic_name,
        {{ sorted_list('known_words.stands_for', ' ') }} as spelled_out,
        -- "Insulin syringe" is a supply. "Insulin glargine syringe" and "etanercept syringe" are drugs.
        bool_or(known_words.meaning = 'supply') and contains(names.words, ' insulin ')
        and (contains(names.words, ' reusable ') or not bool_or(known_words.meaning = 'kind_of_insulin')) as is_supply
    from names
    inner join known_words on contains(names.words, ' ' || known_words.word || ' ')
    group by names.generic_name, names.words
),

-- Part D's field holds 30 characters, so the last word of a name of that length may be cut.
cut_words as (
    select
        generic_name,
        regexp_extract(generic_name, '([a-z]+)$', 1) as stem,
        {{ matches_pattern('generic_name', '.*([/,;&+-]| and| with) *[a-z]+') }} as starts_ingredient
    from names
    where length(generic_name) = 30 and {{ matches_pattern('generic_name', '.*[a-z]{4}') }}
),

ingredients as (select {{ each_word('generic_name', '/') }} as ingredient from {{ ref('claims__drugs') }}),

ingredient_words as (
    select trim(ingredient) as ingredient, {{ each_word('trim(ingredient)') }} as word from ingredients
),

-- Only where one word of the directory fits. After a slash, "hydrochl" cannot be the salt hydrochloride.
completed as (
    select cut_words.generic_name, min(ingredient_words.word) as word
    from cut_words
    inner join ingredient_words on left(ingredient_words.word, 4) = left(cut_words.stem, 4)
    where
        ingredient_words.word like cut_words.stem || '%'
        and (not cut_words.starts_ingredient or ingredient_words.ingredient like cut_words.stem || '%')
    group by cut_words.generic_name
    having count(distinct ingredient_words.word) = 1
)

select
    names.generic_name,
    names.words || coalesce(explained.spelled_out || ' ', '') || coalesce(completed.word || ' ', '') as words
from names
left join explained on names.generic_name = explained.generic_name
left join completed on names.generic_name = completed.generic_name
where not coalesce(explained.is_supply, false)
