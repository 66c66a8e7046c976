# A dagger (†) marks our own choice. Booklet 10 has no such study; the tests are those of Ng (2002), chapter 7.
base:
  conventions: {agreement_share: 0.95}

booklet10-2019:
  criteria:
    trueness_p: {capable: 0.05}  # †
    precision_p: {capable: 0.05}  # †
    equivalence_p: {capable: 0.05}  # † only where the study gives a margin
  design: {parts: 25}  # † as in procedure 3
