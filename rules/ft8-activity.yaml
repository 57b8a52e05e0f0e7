name: VHF-UHF FT8 Activity
sponsor: The VHF-UHF FT8 Activity team
source: https://www.ft8activity.eu/
edition: 2021, and a copy of 2023
known_until: 2023
region: [Europe]
submit_as: adi
periods:
  - {day: first Wednesday, bands: [2m], start: "17:00", end: "21:00"}
  - {day: second Wednesday, bands: [70cm], start: "17:00", end: "21:00"}
  - {day: third Wednesday, bands: [23cm], start: "17:00", end: "21:00"}
bands: [2m, 70cm, 23cm]
modes: [digital]
except_qsos:
  - {bands: [2m, 70cm], unless: {modes: [FT8]}}
exchange: [locator]
locator_length: 4
points: {per_qso: 1}
multipliers:
  - {each: square, per: [band]}
score_bands_apart: true
checking:
  no_log_needs_logs: 2
  costs: {doubtful-locator: qso}
assumptions:
  - A station counts once. A square that the other logs outvote loses the QSO.
examples:
  - name: FT8 alone on 2m
    home: JO62
    mode: FT8
    time: 2023-02-01 17:00
    qsos:
      - {locator: JO00, stations: 6, squares: 4, points: 1}
      - {locator: JO55, mode: FT4, status: excluded}
    total: 24   # 6 x 4
