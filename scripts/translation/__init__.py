"""Builds the ICD-10 HCC seeds from the ICD-9 one. Run `python -m translation` in the scripts folder."""
