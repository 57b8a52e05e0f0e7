name: RSGB UK Activity Contest
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: "2024"
since: 2017
also_known_as: [UKAC, 50MHz UKAC, 70MHz UKAC, 144MHz UKAC, 432MHz UKAC, 1.3GHz UKAC, SHF UKAC]
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
submit_as: edi
submission_needs: [call, locator, category, email, power, antenna]
periods:
  - {day: first Tuesday, bands: [2m], start: "20:00", end: "22:30", time_zone: Europe/London}
  - {day: second Tuesday, bands: [70cm], start: "20:00", end: "22:30", time_zone: Europe/London}
  - {day: third Tuesday, bands: [23cm], start: "20:00", end: "22:30", time_zone: Europe/London}
  - {day: fourth Tuesday, bands: [13cm to 3cm], start: "19:30", end: "22:30", time_zone: Europe/London}
  - {day: second Thursday, bands: [6m], start: "20:00", end: "22:30", time_zone: Europe/London}
  - {day: third Thursday, bands: [4m], start: "20:00", end: "22:30", time_zone: Europe/London}
bands: [6m, 4m, 2m, 70cm, 23cm to 3cm]
modes: [SSB, CW, FM, AM, JT6M, ISCAT, FSK441]
except_propagation: [repeater, satellite, echolink, irlp, internet]
one_end_in: {name: the UK or the Crown Dependencies, prefixes: [G, M, "2"]}
exchange: [report, serial, locator]
locator_length: 6
distance:
  km_per_degree: 111.2
  rounding: commenced
points:
  per_km: 1
dupes:
  once_per: [band]
bonuses:
  - {each: square, per: [band], points: 500, bands: [6m to 23cm]}
score_bands_apart: true
categories:
  AO: [OPEN]
  AR: [RESTRICTED]
  AL: [LOW]
season:
  round_points: by_place
  share_of_leader_on: [13cm and up]
  top: 1000
  best: 8
editions:
  - until: 2017
    bonuses:
      - each: square
        per: [band]
        bands: [6m to 23cm]
        points: 1000
        special:
          - points: 500
            locators: [IO80, IO81, IO82, IO83, IO90, IO91, IO92, IO93, JO00, JO01, JO02, JO03]
          - points: 2000
            locators: [IO37, IO57, IO65, IO66, IO67, IO68, IO69, IO75, IO76, IO77, IO78, IO79,
                       IO85, IO86, IO87, IO88, IO89, IO95, IO97, IO99, IP80, IP90]
assumptions:
  - Commenced km at 111.2 per degree, as the Minos logger has it. On an exact km Minos gives 1 less.
  - A station counts once per band, whatever it signs. Repeaters and satellites do not count.
  - The modes are those listed for 1.3 GHz, and the section codes AO, AR and AL are unconfirmed.
  - 13cm and up start at 19:30 and have no bonus, as in loggers' calendars.
  - The bonus by square (B2) is applied to 2017 only. The year in which it ended was not seen.
  - In checking, an error loses the QSO and nothing more.
  - Season points are not rounded, equal scores share the higher place, and clubs have one table a band.
examples:
  - name: A summer evening on 2m
    call: G4QAA
    home: IO91WM
    band: 2m
    mode: SSB
    time: 2026-07-07 19:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}   # 329.125 km
      - {call: M0QAC, locator: IO83TM, points: 270}   # 269.486 km
      - {call: ON4QAD, locator: JO21EE, points: 315}  # 314.642 km
      - {call: G4QAB, locator: IO83LV, status: dupe}
      - {locator: IO92XA, time: 2026-07-07 21:30, status: out-of-period}
    total: 1915                                       # 915 + 2 squares x 500
  - name: Bonuses by square in 2017
    call: G4QAA
    home: IO91WM
    band: 2m
    mode: SSB
    time: 2017-02-07 20:00
    qsos:
      - {locator: IO83LV, points: 330}
      - {locator: IO86HA, points: 544}                # 543.930 km
      - {locator: JO21EE, points: 315}
    total: 4689                                       # 1189 + 500 + 2000 + 1000
