{{ publish_with_payer(ref('int_gem__visit_lines')) }}
