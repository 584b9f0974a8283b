{{ publish(ref('int_gem__beneficiaries')) }}
