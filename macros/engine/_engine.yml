# SQL that DuckDB and Spark spell differently. An expression is passed as text, such as 'line.service_date'.
macros:
  - name: days_between
    description: >
      The later date minus the earlier one, as an int. To add days, write `some_date + 1`, which both engines accept.
    arguments:
      - {name: earlier, type: string, description: A date expression.}
      - {name: later, type: string, description: A date expression.}

  - name: plus_months
    description: The date some months later. A day that the new month lacks becomes its last day.
    arguments:
      - {name: day, type: string, description: A date expression.}
      - {name: months, type: any, description: A number or an int expression. It may be negative.}

  - name: fail_with
    description: A boolean expression that fails the query when it is evaluated.
    arguments:
      - {name: message, type: string, description: A text expression for the error.}

  - name: each_integer
    description: In a select list, gives one row for each int from the first to the last.
    arguments:
      - {name: first, type: any, description: A number or an int expression.}
      - {name: last, type: any, description: The same. It must not be below the first.}

  - name: whole_quotient
    description: Integer division, rounded toward zero.
    arguments:
      - {name: dividend, type: any, description: A number or an integer expression.}
      - {name: divisor, type: any, description: A number or an integer expression.}

  - name: quick_hash
    description: >
      A 64-bit hash. It differs between engines and can collide, so use it to narrow a search and never as a key.
    arguments:
      - {name: columns, type: "list[string]", description: The expressions to hash together.}

  - name: select_no_rows
    description: A query with typed columns and no rows.
    arguments:
      - {name: types, type: "dict[string, string]", description: Each column's name and its SQL type.}

  - name: narrowed_first
    description: >
      For a from clause, a relation that is worked out before the joins that follow. DuckDB would otherwise move an
      outer join ahead of the filter that narrows it.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: text_literal
    description: A Jinja value as a quoted SQL string. Text from a user must enter SQL only through this.
    arguments:
      - {name: value, type: any, description: The value. None gives a typed null.}

  - name: matches_pattern
    description: True when the whole text matches the pattern. The pattern must not match empty text.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - name: pattern
        type: string
        description: A regular expression with no backslashes, which Spark would unescape.

  - name: replace_pattern
    description: The text with every match of the pattern replaced.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - name: pattern
        type: string
        description: A regular expression with no backslashes, which Spark would unescape.
      - {name: replacement, type: string, description: "Plain text, without quotes."}

  - name: each_word
    description: In a select list, gives one row for each word of the text, and none for null.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: The one character between words. The default is a space.}

  - name: map_words
    description: The text with each word replaced. Words that become null are left out.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: The one character between words.}
      - {name: expression, type: string, description: "An expression that reads the current word as `word`."}

  - name: sorted_list
    description: An aggregate that sorts the distinct values and joins them. It is null when there are none.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: What to put between values. The default is a comma and a space.}

  - name: numbered_columns
    description: A run of numbered column names, separated by commas.
    arguments:
      - {name: prefix, type: string, description: "The name before the number, such as diagnosis_code_."}
      - {name: count, type: int, description: The last number. The first is 1.}

  - name: joined_columns
    description: >
      A run of numbered columns as one text, joined by a vertical bar and without the nulls. It is empty when all are
      null. On DuckDB it starts with a bar when the first is null, which `icd_code_list` removes.
    arguments:
      - {name: prefix, type: string, description: "The name before the number, such as diagnosis_code_."}
      - {name: count, type: int, description: The last number. The first is 1.}
