# Python and Pango for machines without a package manager. docs/install.md has the steps.
name: msa-reports
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - pip
  - glib
  - harfbuzz
  - pango
