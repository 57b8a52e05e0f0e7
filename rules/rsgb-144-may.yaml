name: RSGB 144 MHz May Contest
extends: rsgb-70-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018, multiplier M1
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
periods:
  - {day: third Saturday, months: [May], start: Saturday 14:00, end: Sunday 14:00}
time_limits:
  - {hours: 6, categories: [6S, 6O], break_minutes: 60, most_breaks: 1}
bands: [2m]
examples:
  - name: Countries and postcode areas
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2018-05-19 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, further_exchange: FY, points: 330}
      - {call: M0QAC, locator: IO83TM, further_exchange: MR, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 3660   # 915 x (2 countries + 2 areas)
