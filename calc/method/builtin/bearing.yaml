# The two seats of a radial rolling bearing, and the fits that its rings make with them.
# Go reads a head that is a bearing's number into marking, number and class.
title:
  - {when: given(marking), text: bearing.title.number}
  - bearing.title
head: "{d}×{D}×{B}"
inputs:
  marking: {type: word, optional: true}
  number: {type: word, optional: true}
  d: {format: nominal, default: {when: given(number), formula: "lookup(balls.d, number)"}}
  D: {format: nominal, default: {when: given(number), formula: "lookup(balls.D, number)"}}
  B: {format: nominal, default: {when: given(number), formula: "lookup(balls.B, number)"}}
  type: {choices: [ball, roller], default: ball}
  class: {type: word, choices: [0, 6, 5, 4], default: 0}
  rotates: {choices: [inner, outer], default: inner}
  load: {unit: kN, min: 0, optional: true, symbol: P}
  rating: {unit: kN, min: 0, symbol: C, default: {when: given(number), formula: "lookup(balls.C, number)"}}
  duty: {choices: [light, normal, heavy], optional: true}
  shaft: {type: class, optional: true}
  housing: {type: class, optional: true}
given: [d, D, B, type, class, rotates, load, rating]
tables:
  balls: {file: bearing-balls.csv, name: the table of ball bearings (GOST 8338)}
  duties: bearing-duties.csv
  shafts: {file: bearing-shafts.csv, name: the table of shaft seats}
  housings: bearing-housings.csv
words:
  ball: bearing.type.ball
  roller: bearing.type.roller
  inner: bearing.rotates.inner
  outer: bearing.rotates.outer
  light: bearing.duty.light
  normal: bearing.duty.normal
  heavy: bearing.duty.heavy
  clearance: kind.clearance
  transition: kind.transition
  interference: kind.interference
sections:
  seats:
    let:
      has_sizes:
        require: given(d) and given(D) and given(B) and 0 < d < D and B > 0
        text: a bearing is written as its bore, its larger outside diameter and its width, as in 40×80×18
      is_as_numbered:
        when: given(number)
        require: >-
          type == "ball" and d == lookup(balls.d, number) and D == lookup(balls.D, number)
          and B == lookup(balls.B, number)
        text: the number of a bearing gives its type and sizes; leave out either it or those keys
      has_both_loads:
        when: not given(number)
        require: (given(load) and given(rating)) or not (given(load) or given(rating))
        text: the keys load and rating go together, since the duty depends on their ratio
      # Real ratings are some tens of MPa on the area D·B, and one in newtons read as kN is far above this.
      is_rating_in_kN:
        when: given(rating)
        require: 0 < rating < 1000 MPa * D * B
        text: no bearing of this size has a rating of {{ rating }}; a number without a unit is in kN
      is_load_bearable:
        when: given(load)
        require: load <= rating
        text: the load, {{ load }}, exceeds the rating, {{ rating }}; a number without a unit is in kN
      ratio: {when: given(load), formula: load / rating, symbol: k_P}
      duty:
        - {when: given(load), formula: "lookup(duties.duty, ratio)"}
        - {word: normal, text: bearing.duty.assumed}
      # The letter follows from the load, and the grade from the class: 0 and 6 are ordinary, 5 and 4 precise.
      shaft:
        - {when: rotates == "outer" and (class == "0" or class == "6"), word: g6, text: bearing.shaft.resting}
        - {when: rotates == "outer", word: g5, text: bearing.shaft.resting}
        - {when: class == "0" or class == "6", formula: "lookup(shafts.ordinary, type, duty, d)"}
        - {formula: "lookup(shafts.precise, type, duty, d)"}
      housing:
        - {when: rotates == "inner" and (class == "0" or class == "6"), word: H7, text: bearing.housing.resting}
        - {when: rotates == "inner", word: H6, text: bearing.housing.resting}
        - {when: class == "0" or class == "6", formula: "lookup(housings.ordinary, duty)"}
        - {formula: "lookup(housings.precise, duty)"}
      is_shaft:
        require: not ishole(shaft) and not isring(shaft)
        text: shaft is the class of the shaft's seat, such as k6, and not {{ shaft }}
      is_housing:
        require: ishole(housing) and not isring(housing)
        text: housing is the class of the housing's bore, such as H7, and not {{ housing }}
  inner:
    let:
      bore:
        - {when: class == "0", word: L0}
        - {when: class == "6", word: L6}
        - {when: class == "5", word: L5}
        - {word: L4}
      ES_inner: {formula: "upper(bore, d)", format: deviation, symbol: ES, text: bearing.inner.deviations}
      EI_inner: {formula: "lower(bore, d)", format: deviation, symbol: EI, text: bearing.inner.deviations}
      es_shaft: {formula: "upper(shaft, d)", format: deviation, symbol: es, text: bearing.shaft.deviations}
      ei_shaft: {formula: "lower(shaft, d)", format: deviation, symbol: ei, text: bearing.shaft.deviations}
      dmax: {formula: d + es_shaft, format: size, symbol: 'd_{\max}'}
      dmin: {formula: d + ei_shaft, format: size, symbol: 'd_{\min}'}
      Smax_shaft: {formula: ES_inner - ei_shaft, format: tolerance, symbol: 'S_{\max}', also: -Nmin_shaft}
      Smin_shaft: {formula: EI_inner - es_shaft, format: tolerance, symbol: 'S_{\min}', also: -Nmax_shaft}
      Nmax_shaft: {formula: es_shaft - EI_inner, format: tolerance, symbol: 'N_{\max}', also: -Smin_shaft}
      Nmin_shaft: {formula: ei_shaft - ES_inner, format: tolerance, symbol: 'N_{\min}', also: -Smax_shaft}
      kind_shaft:
        - {when: Smin_shaft >= 0, word: clearance}
        - {when: Nmin_shaft >= 0, word: interference}
        - {word: transition}
      T_shaft:
        - {when: kind_shaft == "clearance", formula: Smax_shaft - Smin_shaft, format: tolerance, symbol: T,
          also: ES_inner - EI_inner + es_shaft - ei_shaft, possible: T_shaft > 0}
        - {when: kind_shaft == "interference", formula: Nmax_shaft - Nmin_shaft, format: tolerance, symbol: T,
          also: ES_inner - EI_inner + es_shaft - ei_shaft, possible: T_shaft > 0}
        - {formula: Smax_shaft + Nmax_shaft, format: tolerance, symbol: T,
          also: ES_inner - EI_inner + es_shaft - ei_shaft, possible: T_shaft > 0}
    lines:
      - ES_inner EI_inner
      - es_shaft ei_shaft
      - dmax
      - dmin
      - {when: kind_shaft != "interference", names: Smax_shaft}
      - {when: kind_shaft == "clearance", names: Smin_shaft}
      - {when: kind_shaft != "clearance", names: Nmax_shaft}
      - {when: kind_shaft == "interference", names: Nmin_shaft}
      - T_shaft
  outer:
    let:
      outside:
        - {when: class == "0", word: l0}
        - {when: class == "6", word: l6}
        - {when: class == "5", word: l5}
        - {word: l4}
      es_outer: {formula: "upper(outside, D)", format: deviation, symbol: es, text: bearing.outer.deviations}
      ei_outer: {formula: "lower(outside, D)", format: deviation, symbol: ei, text: bearing.outer.deviations}
      ES_housing:
        {formula: "upper(housing, D)", format: deviation, symbol: ES, text: bearing.housing.deviations}
      EI_housing:
        {formula: "lower(housing, D)", format: deviation, symbol: EI, text: bearing.housing.deviations}
      Dmax: {formula: D + ES_housing, format: size, symbol: 'D_{\max}'}
      Dmin: {formula: D + EI_housing, format: size, symbol: 'D_{\min}'}
      Smax_housing: {formula: ES_housing - ei_outer, format: tolerance, symbol: 'S_{\max}', also: -Nmin_housing}
      Smin_housing: {formula: EI_housing - es_outer, format: tolerance, symbol: 'S_{\min}', also: -Nmax_housing}
      Nmax_housing: {formula: es_outer - EI_housing, format: tolerance, symbol: 'N_{\max}', also: -Smin_housing}
      Nmin_housing: {formula: ei_outer - ES_housing, format: tolerance, symbol: 'N_{\min}', also: -Smax_housing}
      kind_housing:
        - {when: Smin_housing >= 0, word: clearance}
        - {when: Nmin_housing >= 0, word: interference}
        - {word: transition}
      T_housing:
        - {when: kind_housing == "clearance", formula: Smax_housing - Smin_housing, format: tolerance, symbol: T,
          also: ES_housing - EI_housing + es_outer - ei_outer, possible: T_housing > 0}
        - {when: kind_housing == "interference", formula: Nmax_housing - Nmin_housing, format: tolerance, symbol: T,
          also: ES_housing - EI_housing + es_outer - ei_outer, possible: T_housing > 0}
        - {formula: Smax_housing + Nmax_housing, format: tolerance, symbol: T,
          also: ES_housing - EI_housing + es_outer - ei_outer, possible: T_housing > 0}
    lines:
      - es_outer ei_outer
      - ES_housing EI_housing
      - Dmax
      - Dmin
      - {when: kind_housing != "interference", names: Smax_housing}
      - {when: kind_housing == "clearance", names: Smin_housing}
      - {when: kind_housing != "clearance", names: Nmax_housing}
      - {when: kind_housing == "interference", names: Nmin_housing}
      - T_housing
conclusion:
  - when: if(rotates == "inner", Smax_shaft - Nmax_shaft, Smax_housing - Nmax_housing) > 0
    text: bearing.conclusion.loose
  - bearing.conclusion
zones:
  draw:
    - {size: d}
    - {class: bore}
    - {class: shaft}
    - {dimension: Smax_shaft, from: ei_shaft, to: ES_inner, when: kind_shaft != "interference"}
    - {dimension: Nmin_shaft, from: ei_shaft, to: ES_inner, when: kind_shaft == "interference"}
    - {dimension: Smin_shaft, from: EI_inner, to: es_shaft, when: kind_shaft == "clearance"}
    - {dimension: Nmax_shaft, from: EI_inner, to: es_shaft, when: kind_shaft != "clearance"}
    - {size: D}
    - {class: housing}
    - {class: outside}
    - {dimension: Smax_housing, from: ei_outer, to: ES_housing, when: kind_housing != "interference"}
    - {dimension: Nmin_housing, from: ei_outer, to: ES_housing, when: kind_housing == "interference"}
    - {dimension: Smin_housing, from: EI_housing, to: es_outer, when: kind_housing == "clearance"}
    - {dimension: Nmax_housing, from: EI_housing, to: es_outer, when: kind_housing != "clearance"}
