name: Serbian March Open VHF, UHF and SHF Contest
sponsor: Radio club Nikola Tesla, Sombor
source: https://info.5y1.org/tesla-owner-complaints_1_84b39d.html
edition: 2022, from a copy
known_until: 2022
region: [Serbia, Europe]
usual_prefixes: [YT, YU]
submit_as: edi
submission_needs: [call, locator, category, email]
periods:
  - {day: first full weekend, months: [March], start: Saturday 14:00, end: Sunday 14:00}
bands: [2m, 70cm, 23cm and up]
modes: [CW, SSB, FM]
except_propagation: [repeater, satellite, EME, echolink, irlp, internet]
locator_length: 6
distance: {km_per_degree: 111.2, rounding: commenced}
points:
  per_km: 1
  band_factor: {13cm: 3, 9cm and up: 5}
score_bands_apart: true
band_groups: {SHF: [23cm and up]}
ranking_needs:
  - {qsos: 1, when: {prefixes: [YT, YU]}}
assumptions:
  - Kilometres are commenced km at 111.2 per degree, as is usual in Region 1.
  - A station counts once on each band, and repeaters, satellites and EME do not count.
  - The QSO with Serbia is asked of each band's entry.
examples:
  - name: Microwave factors
    home: JN95NS
    mode: SSB
    time: 2022-03-05 14:00
    qsos:
      - {prefix: YU1, locator: KN04FT, band: 23cm, points: 150}
      - {prefix: YU1, locator: KN04FT, band: 13cm, points: 450}
      - {prefix: YU1, locator: KN04FT, band: 3cm, points: 750}
    total: 1350
