name: RSGB 50 MHz Trophy
extends: rsgb-144-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018, multiplier M4
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
periods:
  - {day: third Saturday, months: [June], start: Saturday 14:00, end: Sunday 14:00}
bands: [6m]
multipliers:
  - {each: country, per: [band]}
  - {each: square, per: [band]}
examples:
  - name: Countries and squares
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2018-06-16 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}
      - {call: M0QAC, locator: IO83TM, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 3660   # 915 x (2 countries + 2 squares)
