name: RSGB March 144 and 432 MHz Contest
extends: rsgb-144-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
periods:
  - {day: first Saturday, months: [March], start: Saturday 14:00, end: Sunday 14:00}
bands: [2m, 70cm]
overall: {round_points: share_of_leader, top: 1000}
examples:
  - name: No band factor
    call: G4QAA
    home: IO91WM
    mode: SSB
    band: 70cm
    time: 2018-03-03 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}
      - {call: M0QAC, locator: IO83TM, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 915   # kilometres alone
