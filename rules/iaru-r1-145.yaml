name: IARU Region 1 145 MHz Contest
sponsor: IARU Region 1
source: https://www.iaru-r1.org/
edition: 2014 rules, from copies
also_known_as: [IARU R1 145 MHz, IARU R1 VHF, IARU Region 1 VHF]
region: [Europe, Africa]
submit_as: edi
submission_needs: [call, locator, category, name, email, power, antenna]
periods:
  - {day: first Saturday, months: [September], start: Saturday 14:00, end: Sunday 14:00}
time_limits:
  - {hours: 6, categories: [6H, 6H-MGM], break_minutes: 120, most_breaks: 1, breaks_taken: first}
bands: [2m]
modes: [CW, SSB, FM]
except_propagation: [repeater, satellite, echolink, irlp, internet]
exchange: [report, serial, locator]
locator_length: 6
distance:
  km_per_degree: 111.2
  rounding: commenced
points:
  per_km: 1
dupes:
  once_per: [band]
score_bands_apart: true
categories:
  6H-MGM: []
  SO-MGM: []
  MO-MGM: []
  6H: [6-HOURS, 6 HOUR, 6HRS]
  SO-LP: [SINGLE LP, SINGLE LOW]
  MO-LP: [MULTI LP, MULTI LOW]
  SO: [SINGLE, SINGLE-OP, SOSB, SOMB, INDIVIDUAL]
  MO: [MULTI, MULTI-OP, MOSB, MOMB, CLUB]
assumptions:
  - A distance of a whole number of km gets the extra point too. The sponsor's robot may differ.
  - Checking follows the Czech rules of 2025, under which only the station that miscopied loses.
  - Satellite and internet links are treated as repeaters.
  - The header details asked for are the usual ones. The sponsor's own list was not seen.
examples:
  - name: Distances worked out at 111.2 km per degree
    home: JO65FR
    mode: SSB
    time: 2026-09-05 14:00
    qsos:
      - {call: Q1AAA, locator: JO65ER, points: 6}   # 5.218 km
      - {locator: JO42LT, points: 396}              # 395.929 km
      - {locator: IP62OA, points: 1302}             # 1301.559 km
      - {call: DL/Q1AAA, locator: JO65ER, mode: CW, status: dupe}
      - {locator: JO42LT, time: 2026-09-06 14:00, status: out-of-period}
    total: 1704
  - name: Six hours in two stints
    home: JO65FR
    mode: SSB
    category: 6H
    qsos:
      - {locator: JO65ER, time: 2026-09-05 14:00, points: 6}
      - {locator: JO65ER, time: 2026-09-05 15:30, points: 6}
      - {locator: JO65ER, time: 2026-09-06 06:00, points: 6}
      - {locator: JO65ER, time: 2026-09-06 10:29, points: 6}   # a second gap is no break
      - {locator: JO65ER, time: 2026-09-06 10:31, status: out-of-period}
    total: 24
