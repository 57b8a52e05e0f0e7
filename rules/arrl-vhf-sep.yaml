name: ARRL September VHF Contest
extends: arrl-vhf-jun
sponsor: ARRL
source: https://www.arrl.org/september-vhf
edition: Version 1.2 as quoted in 2026, and the editions of 1999 to 2014
cabrillo_name: ARRL-VHF-SEP
adif_name: ARRL-VHF-SEP
also_known_as: [ARRL-VHF]
region: [USA, Canada, North America]
usual_prefixes: [K, N, W, A, VA, VE]
periods:
  - {day: second full weekend, months: [September], start: Saturday 18:00, end: Monday 03:00}
examples:
  - name: A station abroad counts only the US and Canada
    call: XE2QAA
    home: DL95
    time: 2026-09-14 02:59
    qsos:
      - {call: K5QAB, locator: EM10, band: 33cm, points: 3}
      - {call: XE2QAC, locator: DL95, band: 6m, status: excluded}
    total: 3
