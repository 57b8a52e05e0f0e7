# An invented contest, for the logs in club/ and the rounds in season/.
name: Club evening on 2m
periods:
  - {day: second Monday, start: "19:30", end: "21:00", time_zone: Europe/London}
bands: [2m]
locator_length: 6
distance: {km_per_degree: 111.2, rounding: commenced}
points: {per_km: 1}
bonuses:
  - {each: square, points: 100}
season:
  round_points: by_place
  top: 100
  best: 3
  clubs: {best_members: 2}
examples:
  - name: One QSO
    home: JO55WW
    qsos:
      - {locator: JO65FR, points: 44}   # 43.17 km
    total: 144
