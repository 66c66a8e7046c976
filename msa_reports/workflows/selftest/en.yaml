selftest:
  title: Software validation
  subtitle: Worked examples, calculated by the installed program (VDA 5, 8.3)
  time: "{time:date} UTC"
  tested: What was tested
  software: Program
  run: Time of the test
  python: Python
  system: System
  passed: Passed
  failed: Failed
  all_agree: All {comparisons} comparisons in {cases} examples agree with their references.
  some_differ: >-
    Comparisons that fail: {failed} of {comparisons}. Examples that fail: {failed_cases} of {cases}.
    Do not rely on this installation.
  without_case: "These kinds of study have no example: {kinds}."
  method: >-
    The program read each example from its files and calculated it as it does any study. A published figure must
    be met to half a unit of its last digit. Where the source prints no figure, or a wrong or coarsely rounded
    one, the reference was calculated separately, without this program, and is marked so. A verdict is the one
    that the example's limit set demands for those figures.
  scope: >-
    The test covers these examples on this installation. It does not cover a company's own limit sets and
    templates, and it is no certification. The attachment selftest.json holds all figures unrounded.
  kinds: Examples by kind of study
  kind: Kind of study
  cases: Examples
  details: Comparisons
  libraries: Libraries
  limits: "Limit set: {limits}."
  source: "Source: {source}."
  error: "The example could not be calculated: {error}"
  figure: Figure
  expected: Reference
  basis: Basis of the reference
  ours: This program
  within: Tolerance
  result: Result
  verdict: Verdict
  exact: exact
  "yes": "yes"
  "no": "no"
  agrees: agrees
  differs: fails
  printed: "The source prints {printed}: {why}."
  origin:
    published: published
    calculated: separately calculated
    criteria: by the limit set
  count:
    published: Published figures
    calculated: Separately calculated
    criteria: Verdicts
