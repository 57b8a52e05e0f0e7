name: Practical Wireless 144 MHz QRP Contest
sponsor: Practical Wireless
source: http://www.pwcontest.org.uk/
edition: The sponsor's summary of 2024
region: [UK, Europe]
usual_prefixes: [G, M, "2"]
submit_as: edi
submission_needs: [call, locator, name, email, power, antenna]
periods:
  - {day: second Sunday, months: [June], start: "09:00", end: "15:00"}
bands: [2m]
modes: [SSB, CW, FM, AM]
except_propagation: [repeater, satellite, echolink, irlp, internet]
locator_length: 6
points: {per_qso: 1}
multipliers:
  - {each: square}
ranking_needs:
  - {qsos: 1, when: {prefixes: [G, M, "2", EI, EJ]}}
assumptions:
  - The second Sunday of June is the pattern of 2024. A station counts once.
  - The limit of 5 W is not checked.
examples:
  - name: QSOs times squares
    call: G4QAA
    home: IO91WM
    mode: SSB
    time: 2024-06-09 09:00
    qsos:
      - {call: G4QAB, locator: IO83LV, points: 1}
      - {call: M0QAC, locator: IO83TM, points: 1}
      - {call: ON4QAD, locator: JO21EE, points: 1}
    total: 6   # 3 x 2
