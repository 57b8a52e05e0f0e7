name: RSGB 144 and 432 MHz Low Power Contests
extends: rsgb-70-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018, multiplier M3
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
periods:
  - {day: first Saturday, months: [August], bands: [2m], start: "14:00", end: "18:00"}
  - {day: first Saturday, months: [August], bands: [70cm], start: Sunday 08:00, end: Sunday 12:00}
bands: [2m, 70cm]
multipliers:
  - {each: country, per: [band]}
  - {each: further_exchange, per: [band]}
  - {each: square, per: [band]}
editions:
  - until: 2018
    periods:
      - {day: first Saturday, months: [August], bands: [2m], start: "14:00", end: "20:00"}
      - {day: first Saturday, months: [August], bands: [70cm], start: Sunday 08:00, end: Sunday 12:00}
assumptions:
  - The limit of 25 W is not checked.
examples:
  - name: Countries, postcode areas and squares
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2018-08-04 19:00
    qsos:
      - {call: G4QAB, locator: IO83LV, further_exchange: FY, points: 330}
      - {call: M0QAC, locator: IO83TM, further_exchange: MR, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 5490   # 915 x (2 + 2 + 2)
