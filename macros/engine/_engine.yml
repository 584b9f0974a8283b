# SQL that DuckDB and Spark spell differently. An expression is passed as text, such as 'line.service_date'.
macros:
  - name: days_between
    description: >
      Returns the number of days from the earlier date to the later one, as an int. To add days to a date, write
      `some_date + 1`, which both DuckDB and Spark accept.
    arguments:
      - {name: earlier, type: string, description: A date expression.}
      - {name: later, type: string, description: A date expression.}

  - name: plus_months
    description: >
      Returns the date a number of months later. If the new month is too short for that day, the result is its last day.
      For example, 31 March plus one month is 30 April.
    arguments:
      - {name: day, type: string, description: A date expression.}
      - {name: months, type: any, description: A number or an int expression. It may be negative.}

  - name: fail_with
    description: Returns a boolean expression that fails the query when it is evaluated.
    arguments:
      - {name: message, type: string, description: A text expression for the error.}

  - name: each_integer
    description: Returns an expression for a select list that produces one row for each int from the first to the last.
    arguments:
      - {name: first, type: any, description: A number or an int expression.}
      - {name: last, type: any, description: A number or an int expression. It must not be below the first.}

  - name: whole_quotient
    description: Returns the result of integer division, rounded toward zero.
    arguments:
      - {name: dividend, type: any, description: A number or an integer expression.}
      - {name: divisor, type: any, description: A number or an integer expression.}

  - name: quick_hash
    description: >
      Returns a 64-bit hash. The hash differs between engines and can collide, so use it only to narrow a search, and
      never as a key.
    arguments:
      - {name: columns, type: "list[string]", description: The expressions to hash together.}

  - name: select_no_rows
    description: Returns a query with typed columns and no rows.
    arguments:
      - {name: types, type: "dict[string, string]", description: Each column's name and its SQL type.}

  - name: narrowed_first
    description: >
      Returns a relation for a from clause that is computed before the joins that follow it. Without this, DuckDB would
      move an outer join ahead of the filter that narrows the relation.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: text_literal
    description: Returns a Jinja value as a quoted SQL string. Text from a user must enter SQL only through this macro.
    arguments:
      - {name: value, type: any, description: The value. None gives a typed null.}

  - name: matches_pattern
    description: >
      Returns an expression that is true when the whole text matches the pattern. The pattern must not match empty text.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - name: pattern
        type: string
        description: A regular expression with no backslashes, which Spark would unescape.

  - name: replace_pattern
    description: Returns the text with every match of the pattern replaced.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - name: pattern
        type: string
        description: A regular expression with no backslashes, which Spark would unescape.
      - {name: replacement, type: string, description: "Plain text, without quotes."}

  - name: each_word
    description: >
      Returns an expression for a select list that produces one row for each word of the text, and no rows for null.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: The one character between words. The default is a space.}

  - name: map_words
    description: Returns the text with each word replaced by an expression. Words that become null are left out.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: The one character between words.}
      - {name: expression, type: string, description: "An expression that reads the current word as `word`."}

  - name: sorted_list
    description: >
      Returns an aggregate that sorts the distinct values and joins them into one text. It is null when there are no
      values.
    arguments:
      - {name: text, type: string, description: A text expression.}
      - {name: separator, type: string, description: What to put between values. The default is a comma and a space.}

  - name: numbered_columns
    description: Returns a series of numbered column names, separated by commas.
    arguments:
      - {name: prefix, type: string, description: "The name before the number, such as diagnosis_code_."}
      - {name: count, type: int, description: The last number. The first is 1.}

  - name: joined_columns
    description: >
      Returns a series of numbered columns as one text, joined by a vertical bar and without the nulls. The text is
      empty when all the columns are null. On DuckDB it starts with a bar when the first column is null, and
      `icd_code_list` removes that bar.
    arguments:
      - {name: prefix, type: string, description: "The name before the number, such as diagnosis_code_."}
      - {name: count, type: int, description: The last number. The first is 1.}
