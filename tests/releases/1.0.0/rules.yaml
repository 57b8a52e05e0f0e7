# An invented contest that uses nearly every key of rule format 1.
format: 1
name: Pinned evening
extends: km
sponsor: An invented club
source: The club's newsletter
edition: "2026"
since: 2020
cabrillo_name: PINNED
adif_name: PINNED
also_known_as: [Pinned evening contest]
submit_as: edi
submission_needs: [call, locator, email]
periods:
  - {day: second Monday, start: "19:30", end: "21:00", time_zone: Europe/London, bands: [2m]}
  - dates: [2026-07-07]
    windows: [{start: "19:00", end: "20:30"}, {start: "20:30", end: "21:30"}]
one_entry_per_year: false
time_limits:
  - {hours: 1, categories: [SHORT], break_minutes: 30, most_breaks: 1, breaks_taken: first}
bands: [2m, 70cm to 23cm]
modes: [phone, CW]
except_modes: [AM]
except_modes_on: {70cm: [FM]}
except_propagation: [repeater, EME]
except_suffixes: [AM]
one_end_in: {name: the UK, prefixes: [G, M, "2"]}
single_band_entries: true
exchange: [report, serial, locator]
locator_length: 6
shortest_locator: 6
locator_from_exchange: true
distance: {radius_km: 6371, rounding: nearest, square_centre: MM}
points:
  per_qso: {CW: 2, other: 1}
  per_km: 1
  per_step: {km: 100, points: 5, rounding: ceil}
  by_distance: [{up_to_km: 200, points: 0}, {points: 10}]
  per_ring: 1
  taper: {after_km: 500, km_per_km: 10, bands: [2m]}
  minimum: 5
  maximum: 2000
  same_subsquare: 3
  same_square_skips_band_factor: true
  band_factor: {70cm: 2}
  mode_factor: {CW: 1.5}
  their_power_factor: {qrp: 2}
  rounding: floor
dupes: {once_per: [band, mode], suffix_is_new_station: false, counts: first_valid, again_after_minutes: 120}
bonuses:
  - {each: square, per: [band], points: 100, special: [{points: 250, locators: [JO02]}]}
multipliers:
  - {each: field, own_is_free: true}
total: {power_factor: {qrp: 2}, rounding: nearest}
score_bands_apart: true
band_groups: {UHF: [70cm to 23cm]}
categories: {SO: [SINGLE, SINGLE-OP, SOSB], SHORT: []}
checking:
  time_tolerance_minutes: 10
  compare: [serial, locator]
  costs: {unique: qso}
  penalties: {busted-call: 1}
  both_lose: false
  no_log_needs_logs: 1
  review_above_percent: 30
editions:
  - {until: 2021, bonuses: null}
assumptions: [It is all invented.]
examples:
  - name: 43 km, one ring out
    home: JO55WW
    call: G4QAA
    mode: SSB
    qsos:
      - {locator: JO65FR, points: 50}   # 1 + 43 + 5 + 0 + 1
    total: 150
