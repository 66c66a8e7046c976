# Bosch Booklet 10 (2019), appendix B, form for non-capable processes. A dagger (†) marks our own choice.
base:
  conventions:
    # The form splits the conditional ranges at Cgk 1.20, %GRR 20 and kappa 0.8. † We state these as distances
    # from the limits for `capable`, so that they move with them.
    cgk_margin: 0.13
    grr_margin: 10
    kappa_margin: 0.1
    capability_keys: [1, 2, 7]
    severity_keys: [1, 2, 2, 2, 3, 3, 3, 3, 7, 7]
    product_without_proof: 2
  signatures: [responsible, production, quality, development]

booklet10-2019:
  criteria:
    product: {capable: 0, conditional: 6}  # † The product is 0 only if every result is capable.
