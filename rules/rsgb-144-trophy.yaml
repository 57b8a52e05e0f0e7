name: RSGB 144 MHz Trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: "2008"
known_until: 2008
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
submit_as: edi
submission_needs: [call, locator, category, email, power, antenna]
periods:
  - {day: first Saturday, months: [September], start: Saturday 14:00, end: Sunday 14:00}
time_limits:
  - {hours: 6, categories: [6S, 6O], break_minutes: 60, most_breaks: 1}
bands: [2m]
except_propagation: [repeater, satellite, EME, echolink, irlp, internet]
locator_length: 6
distance: {km_per_degree: 111.2, rounding: commenced}
points:
  per_km: 1
score_bands_apart: true
categories: {SF: [SINGLE OP FIXED], SO: [SINGLE OP OTHERS], O: [OPEN], 6S: [], 6O: []}
assumptions:
  - Kilometres are commenced km at 111.2 per degree, as is usual in Region 1.
  - A station counts once on each band, and repeaters, satellites and EME do not count.
  - Any mode counts unless modes are named, no station need be in the UK, and an error loses the QSO and nothing more.
  - Any sections are those of the 144 MHz Trophy of 2008, unless this contest's own were seen.
examples:
  - name: Kilometres alone
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2008-09-06 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 330}
      - {call: M0QAC, locator: IO83TM, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 915   # no bonus
