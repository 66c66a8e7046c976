starter:
  seed: "Zufällige Reihenfolge mit Startwert {seed}"
  signed: "Datum: ______________     Erfasst von: ______________________"
  page: "Seite {page} von {pages}"
  sheet: Messwerte
  order: Nr.
  enter_number: Geben Sie eine Zahl ohne Einheit ein.
  enter_choice: "Zulässig sind: {choices}."
