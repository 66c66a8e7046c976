# Values that the examples share through `extends`. All identification in the examples is made up.
identification:
  plant: Plant 2
  area: Machining
  department: QM-3
  workshop: W450
conditions:
  temperature: 20.2
  humidity: 45
  responsible: QE-017
  incidents: none
