name: RSGB VHF National Field Day
extends: rsgb-144-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
also_known_as: [VHF NFD]
periods:
  - {day: first Saturday, months: [July], bands: [2m, 70cm, 23cm], start: Saturday 14:00, end: Sunday 14:00}
  - {day: first Saturday, months: [July], bands: [6m], start: Saturday 14:00, end: Saturday 22:00}
  - {day: first Saturday, months: [July], bands: [4m], start: Sunday 08:00, end: Sunday 14:00}
time_limits: []
bands: [6m, 4m, 2m, 70cm, 23cm]
categories: {}
overall: {round_points: share_of_leader, top: 1000, best: 4}
assumptions:
  - Bonus B7 of 2025, for working portable entrants, is the adjudicator's and is not applied.
examples:
  - name: Sunday morning on 4m
    call: G4QAA
    home: IO91WM
    mode: SSB
    band: 4m
    time: 2018-07-08 08:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}
      - {call: M0QAC, locator: IO83TM, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 915   # kilometres alone
