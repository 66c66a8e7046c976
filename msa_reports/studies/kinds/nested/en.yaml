nested:
  title: Nested gage R&R
  subtitle: Repeatability and reproducibility where each appraiser has parts of their own
  finding:
    labels_repeat: >-
      Part labels repeat across appraisers. Each appraiser's parts count as different parts, whatever their labels.
    looks_crossed: >-
      Parts with the same label read alike for all appraisers (p-value {p:p}). If they are the same parts or batches,
      this study counts their interaction with the appraisers as product variation: evaluate it as procedure 2.
    assumes: >-
      The study assumes that the parts were dealt to the appraisers at random. Where a test destroys its specimen,
      EV includes the differences between the specimens of one part.
    av_hidden: >-
      Differences between the parts can hide differences between the appraisers. The data allow an AV of up to
      {upper:.3g}, which alone would miss the limit of %GRR.
