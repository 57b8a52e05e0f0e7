name: RSGB 70 MHz Trophy
extends: rsgb-144-trophy
sponsor: RSGB
source: https://www.rsgbcc.org/vhf/
edition: The RSGB's calendar file of 2018, multiplier M1
known_until: 2018
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
submission_needs: [call, locator, category, email, power, antenna, exchange]
periods:
  - {day: third Saturday, months: [July], start: "14:00", end: "20:00"}
time_limits: []
bands: [4m]
further_exchange:
  name: postcode area
  sent_by: {prefixes: [G, M, "2"]}
  values: [AB, AL, BA, BB, BD, BH, BL, BM, BN, BR, BS, BT, CA, CB, CF, CH, CM, CO, CR, CT, CV,
           CW, DA, DD, DE, DG, DH, DL, DN, DT, DY, EC, EH, EL, EN, EX, FK, FY, GL, GS, GU, GY,
           HA, HD, HG, HP, HR, HS, HU, HX, IG, IM, IP, IV, JE, KA, KT, KW, KY, LA, LD, LE, LL,
           LN, LP, LS, LU, ME, MK, ML, MR, NE, NG, NL, NN, NP, NR, NW, OL, OX, PA, PE, PH, PL,
           PO, PR, RG, RH, RM, SA, SD, SE, SG, SK, SL, SM, SN, SO, SP, SR, SS, ST, SW, SY, TA,
           TD, TF, TN, TQ, TR, TS, TW, UB, WA, WC, WD, WF, WL, WN, WR, WS, WV, YO, ZE]
  spellings: {BM: [B], EL: [E], GS: [G], LP: [L], MR: [M], NL: [N], NR: [NK], SD: [S], WL: [W]}
multipliers:
  - {each: country, per: [band]}
  - {each: further_exchange, per: [band]}
assumptions:
  - Days and hours follow the pattern of a logger's calendar for 2026. Earlier years' may differ.
  - The postcode areas are the Royal Mail's 124, with one-letter areas spelt as loggers have them.
examples:
  - name: Countries and postcode areas
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2026-07-18 14:00
    qsos:
      - {call: G4QAB, locator: IO83LV, further_exchange: FY, points: 330}
      - {call: M0QAC, locator: IO83TM, further_exchange: MR, points: 270}
      - {call: ON4QAD, locator: JO21EE, points: 315}
    total: 3660   # 915 x (2 countries + 2 areas)
