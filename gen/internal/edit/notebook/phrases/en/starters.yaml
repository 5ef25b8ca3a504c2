add.below: Add below
add.example: A worked example
add.picture: Picture…
add.paragraph: Paragraph
starter.paragraph: ""
add.heading: Heading
starter.heading: "## New section"
add.formula: Formula
starter.formula: |-
  $$
  S_{\max} = ES - ei
  $$
add.table: Table
starter.table: |-
  | Fit | Use |
  |---|---|
  | H7/g6 | sliding parts |
add.exercise: Exercise
starter.exercise: |-
  ::: exercise
  Find the limit clearances of the fit Ø30 H7/g6.

  ::: solution
  ```fit Ø30 H7/g6
  ask: [Smax, Smin]
  ```
  :::
  :::
add.fit: Fit
starter.fit: |-
  ```fit Ø40 H7/k6
  ```
add.limits: Limits of a size
starter.limits: |-
  ```limits Ø25 f7
  ```
add.select: Choice of a fit
starter.select: |-
  ```select Ø45
  runout: 0.05 mm
  K: 2
  ```
add.chain: Dimension chain
starter.chain: |-
  ```chain
  increasing:
    A1: 25 H11
  decreasing:
    A2: 19 ±0.1
    A3: 5 h10
  ```
add.press: Interference fit under load
starter.press: |-
  ```press Ø50
  l: 60
  d2: 90
  M: 400
  f: 0.1
  sy1: 450
  sy2: 350
  Rz1: 3.2
  Rz2: 6.3
  ```
add.gauge: Limit gauges
starter.gauge: |-
  ```gauge Ø40 H7
  ```
add.bearing: Fits of a bearing
starter.bearing: |-
  ```bearing 40×80×18
  load: 3 kN
  rating: 30.7 kN
  ```
add.key: Keyed joint
starter.key: |-
  ```key Ø40
  joint: normal
  ```
add.thread: Thread
starter.thread: |-
  ```thread M10-6H/6g
  ```
add.sample: Measured batch
starter.sample: |-
  ```sample Ø10 h8
  sizes: 9.985 9.988 9.991 9.991 9.994 9.997 9.989 9.990 9.992 9.987
  ```
add.calc: Your own formulas
starter.calc: |-
  ```calc Stress in a rod
  let:
    F: 12 kN
    d: 20 mm
    A: π * d^2 / 4
    σ: {formula: F / A, unit: MPa}
  ```
