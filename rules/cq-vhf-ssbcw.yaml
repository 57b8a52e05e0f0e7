name: CQ World Wide VHF Contest, SSB, CW and FM
sponsor: CQ and WWROF
source: https://cqww-vhf.com/
edition: "2026"
cabrillo_name: CQ-VHF-SSBCW
adif_name: CQ-VHF
region: [USA, North America, worldwide]
submit_as: cabrillo
submission_needs: [call, location, category, email]
submission:
  cabrillo:
    CATEGORY-OPERATOR: [CHECKLOG, ROVER, HILLTOPPER, MULTI-OP, SINGLE-OP]
    CATEGORY-BAND: [6M, 2M, ALL]
    CATEGORY-POWER: [QRP, LOW, HIGH]
    CATEGORY-MODE: [MIXED, SSB, CW, FM, DG]
    CATEGORY-STATION: []
  needs_by_category: {MULTI-OP: [operators]}
power_limits: {qrp: 10, low: 100}
periods:
  - {day: first full weekend, months: [July], start: Saturday 14:00, end: Sunday 14:00}
time_limits:
  - {hours: 6, categories: [HILLTOPPER]}
bands: [6m, 2m]
modes: [SSB, CW, FM, AM]
except_propagation: [repeater, satellite, echolink, irlp, internet]
except_suffixes: [AM]
single_band_entries: true
exchange: [locator]
locator_length: 4
points:
  per_qso: {6m: 1, 2m: 2}
dupes:
  once_per: [band, own_square, rover_square]
multipliers:
  - {each: square, per: [band]}
rovers: restart
categories:
  ROVER: []
  HILLTOPPER: []
  MULTI-OP: [MULTI, MO]
  SINGLE-OP 6M: []
  SINGLE-OP 2M: []
  SINGLE-OP QRP: []
  SINGLE-OP: [SINGLE, SO]
editions:
  - until: 2025
    periods:
      - {day: first full weekend, months: [July], start: Saturday 12:00, end: Sunday 12:00}
  - until: 2024   # one contest for all modes
    cabrillo_name: CQ-VHF
    periods:
      - {day: third full weekend, months: [July], start: Saturday 18:00, end: Sunday 21:00}
    modes: null
assumptions:
  - The rules give only dates. Other years are taken to keep the weekend and hours of 2026.
  - In 2025 it began at 12:00, by an entrant's account, and years before 2024 are taken to be like 2024.
  - The other station is a rover if it signs /R. A single-band entry scores only its band.
  - The rules state no penalties, so an error loses only the QSO.
examples:
  - name: The sponsor's fixed station
    home: EN52
    mode: SSB
    time: 2026-07-04 14:00
    qsos:
      - {stations: 50, squares: 25, locator: EM00, band: 6m, points: 1}
      - {stations: 35, squares: 8, locator: EN00, band: 2m, points: 2}
    total: 3960
  - name: The sponsor's rover
    call: W9QAA/R
    home: EN52
    mode: SSB
    time: 2026-07-04 14:00
    qsos:
      - {stations: 50, squares: 25, locator: EM00, band: 6m}
      - {stations: 40, squares: 10, locator: EN00, band: 2m}
      - {stations: 60, squares: 30, locator: EM00, band: 6m, home: EN51}
      - {stations: 20, squares: 5, locator: EN00, band: 2m, home: EN51}
    total: 16100
