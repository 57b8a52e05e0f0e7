name: RSGB 70 MHz Cumulatives
extends: rsgb-144-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: "2017"
known_until: 2017
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
periods:
  - {dates: [2017-02-26, 2017-03-12], start: "10:00", end: "12:00"}
  - {dates: [2017-05-28, 2017-06-25, 2017-08-13], start: "14:00", end: "16:00"}
time_limits: []
bands: [4m]
season: {round_points: share_of_leader, top: 1000, best: 3}
assumptions:
  - Only the dates of 2017 are known, and the series may have ended.
examples:
  - name: The fourth session
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2017-06-25 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}
      - {call: M0QAC, locator: IO83TM, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 915   # kilometres alone
