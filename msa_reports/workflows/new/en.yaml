starter:
  seed: "Random order from seed {seed}"
  signed: "Date: ______________     Recorded by: ______________________"
  page: "Page {page} of {pages}"
  sheet: Readings
  order: No.
  enter_number: Enter a number, without a unit.
  enter_choice: "The spec expects one of: {choices}."
