name: RSGB FT8 Activity Contest
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: 2023, rule UKACMGM
also_known_as: [FT8AC, 144MHz FT8AC, 432MHz FT8AC]
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
submit_as: adi
periods:
  - {day: first Wednesday, bands: [2m], start: "17:00", end: "21:00"}
  - {day: second Wednesday, bands: [70cm], start: "17:00", end: "21:00"}
bands: [2m, 70cm]
modes: [FT8]
except_propagation: [repeater, satellite, EME]
exchange: [report, locator]
locator_length: 4
distance:
  km_per_degree: 111.2
  square_centre: MM
  rounding: commenced
points:
  per_km: 1
  same_square: 50
score_bands_apart: true
checking:
  compare: [locator]
assumptions:
  - The days and hours are unconfirmed. These are the 4-hour contest's; for 2 hours give --from.
  - Kilometres are commenced km at 111.2 per degree, and a station counts once per band.
  - No station need be in the UK, and reports are not compared in checking.
  - Scoring after 2023 was not seen.
examples:
  - name: The sponsor's path, IO84MM to IO91MM
    home: IO84JE
    mode: FT8
    time: 2026-02-04 19:30
    qsos:
      - {locator: IO91, points: 360}   # 359.387 km
      - {locator: JO01, points: 428}   # 427.498 km
      - {locator: IO84, points: 50}
    total: 838
