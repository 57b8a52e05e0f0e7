# Invented decisions.
logs:
  2e0qcd.adi: {call: 2E0QCD, club: Example Radio Club, category: single, power: qrp, use: true}
  g3qce.csv: {locator: JO02BF, club: ERC, category: single, encoding: cp1252, date_order: dmy}
  gw4qcf.edi: {clock_offset_min: 60}
clubs:
  Example Radio Club: [ERC]
qsos:
  - {log: g4qca.edi, record: 2, decision: reinstate, reason: Confirmed by a recording}
  - {log: m0qcb.edi, record: 1, decision: strike, reason: Made through a repeater}
doubts: {locator: strike}
entrants: {2E0QCD: [M7QCD]}
