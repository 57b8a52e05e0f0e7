# Invented details for "contestgrid convert --station".
category: AR
power: 100
email: entrant@example.org
antenna: 9-element Yagi
club: Example Radio Club
