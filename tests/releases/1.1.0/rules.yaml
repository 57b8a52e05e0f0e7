# An invented contest that uses the keys which this release added to rule format 1.
name: Pinned evening
extends: km
known_until: 2026
region: [UK]
usual_prefixes: [G, M]
submit_as: edi
periods:
  - {day: second Monday, start: "19:30", end: "21:00", time_zone: Europe/London}
  - {day: 7 July, start: "19:00", end: "21:30"}
  - {day: 24 December, last_day: 2 January}
stage_minutes: 60
bands: [2m, 70cm]
except_qsos: [{continents: [NA], propagation: [EME]}, {suffixes: [MM], under_km: 5}]
further_exchange: {name: district, values: [BM], spellings: {BM: [B]}, sent_by: {calls: [G0QZZ]}, also_in: [QTH]}
points:
  per_km: 1
  special:
    - {when: {countries: [Wales], unless: {call_areas: [0]}}, factor: 2}
    - {when: {locators: [JO], from_km: 300, modes: [CW]}, add: 5}
    - {when: {further_exchange: [BM], stages: [1], bands: [70cm]}, points: 10}
dupes: {once_per: [band, stage, mode_group]}
bonuses: [{each: prefix, per: [analogue_or_digital, day], points: 10}, {each: further_exchange, points: 5}]
multipliers: [{each: country, when: {prefixes: [G, M, "2"]}}]
rounds: [{months: [July], points: {band_factor: {2m: 2}}}]
ranking_needs: [{qsos: 2, when: {countries: [England]}}]
overall: {round_points: by_place, place_points: [10, 5]}
season:
  round_points: by_place
  share_of_leader_on: [70cm]
  top: 100
  times_entrants: in_category
  band_factor: {70cm: 2}
  rounding: nearest
  best: 1
  least_rounds: 2
  bands_together: true
  entrants: {continents: [EU]}
  clubs: {best_members: 2}
examples:
  - name: 43 km, with Wales
    home: JO55WW
    qsos:
      - {prefix: GW4, locator: JO65FR, further_exchange: B, points: 88}
    total: 103
