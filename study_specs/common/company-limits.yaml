# A company's own limit set. It states only what differs from the set that it extends.
format: 1
name: Company limits
version: 2027-01
extends: booklet10-2019
criteria:
  cg: {capable: 1.67}
  cgk: {capable: 1.67, conditional: 1.33}
  grr_percent: {capable: 10, conditional: 20}
