plausibility:
  cause:
    point: a shifted decimal point
    sign: a wrong sign
  typing_error:
    line: >-
      The reading {value:exact} in line {line} of {file} looks like {cause:term}: {fitting:exact} would fit the
      others. Check it against the original record.
    part: >-
      The reading {value:exact} of part {part} in line {line} of {file} looks like {cause:term}: {fitting:exact}
      would fit the others. Check it against the original record.
    cell: >-
      The reading {value:exact} of part {part} by appraiser {appraiser} in line {line} of {file} looks like
      {cause:term}: {fitting:exact} would fit the others. Check it against the original record.
  outlier:
    line: >-
      The reading {value:exact} in line {line} of {file} lies far from its repeats, which are near
      {centre:reading}. Check for a typing error or a disturbed measurement.
    part: >-
      The reading {value:exact} of part {part} in line {line} of {file} lies far from its repeats, which are near
      {centre:reading}. Check for a typing error, a wrong part or a disturbed measurement.
    cell: >-
      The reading {value:exact} of part {part} by appraiser {appraiser} in line {line} of {file} lies far from its
      repeats, which are near {centre:reading}. Check for a typing error, a wrong part or a disturbed measurement.
  pair:
    line: >-
      The readings {value:exact} (line {line} of {file}) and {other:exact} (line {other_line} of {other_file})
      differ far more than other repeats. Check both for a typing error or a disturbed measurement.
    part: >-
      The readings {value:exact} (line {line} of {file}) and {other:exact} (line {other_line} of {other_file}) of
      part {part} differ far more than other repeats. Check both for a typing error or a wrong part.
    cell: >-
      The readings {value:exact} (line {line} of {file}) and {other:exact} (line {other_line} of {other_file}) of
      part {part} by appraiser {appraiser} differ far more than other repeats. Check both for a typing error or a
      wrong part.
  copied_appraiser: >-
    Appraiser {appraiser} has the same reading as appraiser {other} in {equal:d} of {count:d} cases, far more often
    than either repeats their own. Check that both measured, and that no column was copied.
  copied_ratings: >-
    Appraiser {appraiser} gives the same rating as appraiser {other} in {equal:d} of {count:d} cases, even where
    they change their mind between trials. Check that they rated independently, and that no column was copied.
  copied_trial: >-
    Trial {trial} equals trial {other} in {equal:d} of {count:d} readings, far more often than other trials agree.
    Check that it was measured anew, without sight of the earlier readings.
  copied_trial_of: >-
    Trial {trial} of appraiser {appraiser} equals trial {other} in {equal:d} of {count:d} readings, far more often
    than other trials agree. Check that it was measured anew, without sight of the earlier readings.
  swapped_columns: >-
    There are {appraisers:d} appraisers for {parts:d} parts, and the results follow the appraisers more than the
    parts. Check that the columns of part and appraiser are not swapped.
  swapped_parts: >-
    The readings of appraiser {appraiser} for parts {first} and {second} fit those of the others only when they are
    exchanged. Check whether the two parts or their lines were mixed up.
  swapped_parts_between: >-
    Appraisers {appraiser} and {other} agree on parts {first} and {second} only when these are exchanged. Check
    whether one of them mixed up the two parts or their lines.
  finer: >-
    Readings that a resolution of {resolution:exact} cannot show: {count:d}, such as {value:exact} (line {lines}).
    Check the stated resolution, and whether they are mistyped, converted or averaged.
  coarser: >-
    The readings move in steps of {step:exact}, although the resolution is stated as {resolution:exact}. Check the
    stated resolution, and whether the readings were rounded.
  few_values: >-
    The {count:d} readings take only {distinct:d} distinct values, so their scatter is known only roughly. Check
    whether the gage can show another digit.
  skewed: >-
    The {count:d} repeats from line {line} on are clearly not normal: they trail off to one side (skewness
    {size:.2f}). The figures assume a normal distribution. Check for dirt, tilting or a natural bound.
  tailed: >-
    The {count:d} repeats from line {line} on are clearly not normal: too many lie far out (excess kurtosis
    {size:.2f}). The figures assume a normal distribution. Check for disturbances such as dirt or vibration.
  flat: >-
    The {count:d} repeats from line {line} on are clearly not normal: too few lie near their mean (excess kurtosis
    {size:.2f}). The figures assume a normal distribution. Check for two levels, as from play or two positions.
  drift: >-
    The readings drift by {drift:+.3g} from the first to the last. Check the warm-up and the temperature, and that
    the readings are listed in the order of measurement.
  drift_trials: >-
    The readings drift by {drift:+.3g} from the first trial to the last. Check the warm-up, the temperature and
    whether measuring changes the parts.
  narrow_parts: >-
    The parts span only {share:.1%} of the tolerance, which is less than {least:.0%}. The study says little about the
    rest of it. Check that the parts represent the process.

difference:
  plausibility: "Check of the readings, {name}"
