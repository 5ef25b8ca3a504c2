# The limits of one toleranced size. Go reads the head, which takes all that a drawing may have, and
# gives the texts {part}, {name}, {nominal} and {class}.
title: "{part} {name}"
inputs:
  surface: {choices: [hole, shaft, other]}
  D: {format: nominal, symbol: [{when: surface == "shaft", text: d}, D]}
  upper: {format: deviation, symbol: [{when: surface == "shaft", text: es}, ES]}
  lower: {format: deviation, symbol: [{when: surface == "shaft", text: ei}, EI]}
given: [D, upper, lower]
let:
  IT:
    formula: upper - lower
    format: tolerance
    symbol: [{when: surface == "shaft", text: T_d}, T_D]
    also: max - min
    possible: IT > 0
  max:
    formula: D + upper
    format: size
    symbol: [{when: surface == "shaft", text: 'd_{\max}'}, 'D_{\max}']
    possible: upper > lower
  min:
    formula: D + lower
    format: size
    symbol: [{when: surface == "shaft", text: 'd_{\min}'}, 'D_{\min}']
    also: max - IT
lines: [max, min, IT]
conclusion:
  - {when: surface == "other", text: limits.conclusion.other}
  - limits.conclusion
zones:
  draw:
    - {size: D, text: "{nominal}"}
    - {zone: "{class}", upper: upper, lower: lower, shaft: surface == "shaft"}
    - {dimension: IT, from: lower, to: upper}
