advice:
  resolution: >-
    The resolution of {step:exact} is too coarse for this tolerance. It must be {target:exact} or finer; no other
    improvement can make up for it.
  no_scatter: >-
    Repeated readings do not differ. Show more digits or use a gage that resolves more finely, check that each
    reading is really measured anew, and repeat the study.
  rounding: >-
    Rounding to the resolution of {step:exact} can explain more than half of the variance behind the repeatability of
    {sd:.3g}. Try a finer resolution first.
  bias_dominates: >-
    The bias dominates. Cgk allows {room:.3g} to either side of the reference; the bias takes {bias:.0%} of that, and
    the scatter needs {scatter:.0%}.
  scatter_dominates: >-
    The repeatability dominates. Cgk allows {room:.3g} to either side of the reference; the scatter needs
    {scatter:.0%} of that, and the bias takes {bias:.0%}.
  bias_target: >-
    With the scatter as it is, Cg and Cgk pass once the bias of {bias:+.3g} is within ±{target:.3g}.
  bias_not_enough: >-
    Removing the bias alone cannot suffice: even without it, s must fall from {sd:.3g} to {target:.3g}.
  sd_target: With the bias as it is, Cg and Cgk pass once s falls from {sd:.3g} to {target:.3g}.
  sd_not_enough: Less scatter alone cannot suffice, since the bias leaves it no room.
  bias_test: >-
    The bias of {bias:+.3g} fails its test. With the same scatter and number of readings it passes within
    ±{target:.3g}.
  drift: The readings drift by {drift:+.3g} from the first to the last. Without that, s would be {steady:.3g} in place of {sd:.3g}.
  drift_enough: >-
    The readings drift by {drift:+.3g} from the first to the last. Without that, s would be {steady:.3g} in place of
    {sd:.3g}, with which Cg and Cgk pass.
  drift_not_enough: >-
    The readings drift by {drift:+.3g} from the first to the last. Without that, s would be {steady:.3g} in place of
    {sd:.3g}, which alone does not suffice.
  grr_target: GRR must fall from {grr:.3g} to {target:.3g}, with the variation of the parts as it is.
  no_part_variation: >-
    The study cannot tell the parts apart, so no smaller GRR can be named that would pass. Repeat it with parts that
    span the variation of the process.
  component:
    ev: Repeatability (EV)
    av: Appraiser variation (AV)
    ia: The interaction (IA)
  component_target: >-
    {component:term} dominates, with {share:.0%} of GRR². With the rest as it is, it must fall from
    {value:.3g} to {target:.3g}.
  component_only: "{component:term} makes up all of GRR."
  component_not_enough: >-
    {component:term} dominates, with {share:.0%} of GRR². Removing it alone cannot suffice: the rest amounts to
    {rest:.3g}.
  without:
    enough: which meets the target
    not_enough: which alone does not suffice
  one_appraiser: >-
    Appraiser {name} stands out. Among the others GRR is {grr:.3g}, {outcome:term}. Compare how they work, then repeat
    the study with all of them.
  one_part: >-
    Part {name} stands out. On the others GRR is {grr:.3g}, {outcome:term}. Inspect the part; replace it only if it is
    not typical of production.
  trials: >-
    The level shifts between trials: trial {high} reads {shift:.3g} above trial {low}. Without such shifts GRR would
    be {grr:.3g}, {outcome:term}.
  total_basis: >-
    The result also depends on how much the parts differ. Check that they span the variation of the process.
  causes:
    bias: >-
      For the bias, check the setting of the gage and its setting master, the calibration of the measuring chain, the
      standard's value and condition, the measuring force, and whether gage and standard are equally warm.
    repeatability: >-
      For the repeatability, check clamping, measuring point, play and wear, settling time, dirt, vibration, and air
      and power supply.
    drift: >-
      For the drift, check the warm-up time, heat from hands, sun or draught, deposits on the probes, and how often
      the gage is set.
    appraisers: >-
      For the appraisers, check their training and that the instruction fixes setting, measuring point and force, or
      use a fixture.
    interaction: >-
      For the interaction, find the parts on which the appraisers' lines part in the chart. Check those for errors of
      form and burrs, and mark the measuring point.
    part: For the part, check burrs, dirt, the surface, errors of form and its datum, and look for a typing error.
