# A press fit from its loads. The index 1 is the shaft and 2 the hub. Go runs this once for the interferences
# allowed, searches the fits, and runs it again with what it found. For a joint that is given by its deviations
# or its interference, found is one of those two words.
head: "Ø{d} [{fit}]"
inputs:
  d: {format: nominal, min: 1}
  l: {format: nominal, min: 0.1}
  d1: {format: nominal, min: 0, default: 0}
  d2: {format: nominal}
  M: {unit: N·m, min: 0, default: 0}
  Fa: {unit: kN, min: 0, default: 0, symbol: F_a}
  f: {min: 0.01, max: 1}
  n: {min: 1, max: 20, default: 1.5}
  E1: {unit: MPa, min: 1000, max: 1200000, default: 210000}
  E2: {unit: MPa, min: 1000, max: 1200000, default: 210000}
  nu1: {min: 0, max: 0.5, default: 0.3, symbol: \nu_1}
  nu2: {min: 0, max: 0.5, default: 0.3, symbol: \nu_2}
  sy1: {unit: MPa, min: 1, max: 5000, optional: true, symbol: '\sigma_{y1}'}
  sy2: {unit: MPa, min: 1, max: 5000, optional: true, symbol: '\sigma_{y2}'}
  ny: {min: 1, max: 20, default: 1.25, symbol: n_y}
  shear: {min: 0.5, max: 0.6, default: 0.5, symbol: k_\tau}
  roughness: {choices: [1.2Rz, 5Ra, 0.8Rz, 0.4Rz, none], default: 1.2Rz}
  Rz1: {unit: µm, min: 0, max: 400, optional: true, symbol: Rz_1}
  Rz2: {unit: µm, min: 0, max: 400, optional: true, symbol: Rz_2}
  Ra1: {unit: µm, min: 0, max: 100, optional: true, symbol: Ra_1}
  Ra2: {unit: µm, min: 0, max: 100, optional: true, symbol: Ra_2}
  fit: {type: fit, optional: true}
  N: {format: tolerance, min: 0, optional: true}
  Nmin: {format: tolerance, min: 0, optional: true}
  Nmax: {format: tolerance, min: 0, optional: true}
  ES: {format: deviation, optional: true}
  EI: {format: deviation, optional: true}
  es: {format: deviation, optional: true}
  ei: {format: deviation, optional: true}
  found: {type: word, default: none}
  fp: {min: 0.01, max: 1.2, optional: true}
  Sa: {format: tolerance, min: 0, optional: true}
  alpha: {unit: 1/K, min: 0.0000005, max: 0.0003, default: 0.000012}
  t0: {unit: °C, min: -50, max: 60, default: 20, symbol: t_0}
given:
  - d l
  - d1 d2
  - N
  - {when: given(F), names: M Fa}
  - f
  - {when: given(F) or given(pmax), names: n ny}
  - E1 E2
  - nu1 nu2
  - sy1 sy2
  - Rz1 Rz2
  - Ra1 Ra2
words: {none: select.none, deviations: press.fit.by_deviations, interference: press.fit.by_interference}
sections:
  least:
    heading: [{when: given(F), text: press.heading.least}, press.heading.compliance]
    let:
      has_strengths:
        require: (given(sy1) and given(sy2)) or not (given(sy1) or given(sy2))
        text: the keys sy1 and sy2 go together, since the weaker part limits the pressure
      has_hub:
        require: d2 > d
        text: d2 is the outside diameter of the hub, and must be above the {{ d }} of the joint
      has_shaft:
        require: d1 < d
        text: d1 is the bore of a hollow shaft, and must be below the {{ d }} of the joint
      has_Ra:
        when: roughness == "5Ra"
        require: given(Ra1) and given(Ra2)
        text: the roughness rule 5Ra needs the keys Ra1 and Ra2
      has_Rz:
        when: roughness != "5Ra" and roughness != "none"
        require: given(Rz1) and given(Rz2)
        text: 'the roughness rule {{ roughness }} needs the keys Rz1 and Rz2; for Ra1 and Ra2, write "roughness: 5Ra"'
      F: {when: M > 0 or Fa > 0, formula: sqrt((2 * M / d)^2 + Fa^2), unit: kN}
      pmin: {when: given(F), formula: n * F / (pi * d * l * f), unit: MPa, symbol: '[p_{\min}]', possible: pmin > 0}
      C1:
        - {when: d1 == 0, formula: 1 - nu1}
        - (d^2 + d1^2) / (d^2 - d1^2) - nu1
      C2: (d2^2 + d^2) / (d2^2 - d^2) + nu2
      c: {formula: d * (C1 / E1 + C2 / E2), unit: µm/MPa, possible: c > 0}
      u:
        - {when: roughness == "1.2Rz", formula: 1.2 * (Rz1 + Rz2), format: tolerance, text: press.u.textbooks}
        - {when: roughness == "5Ra", formula: 5 * (Ra1 + Ra2), format: tolerance, text: press.u.textbooks}
        - {when: roughness == "0.8Rz", formula: 0.8 * (Rz1 + Rz2), format: tolerance, text: press.u.former}
        - {when: roughness == "0.4Rz", formula: 0.4 * (Rz1 + Rz2), format: tolerance, text: press.u.din}
        - {formula: 0, format: tolerance, text: press.u.ignored}
      Nmin_allowed:
        {when: given(F), formula: c * pmin + u, format: tolerance, symbol: '[N_{\min}]',
        also: pmin * d * (C1 / E1 + C2 / E2) + u, possible: Nmin_allowed > 0}
  greatest:
    when: given(sy1)
    let:
      pmax1:
        - {when: d1 == 0, formula: sy1 / ny, unit: MPa, symbol: '[p_1]'}
        - {formula: shear * sy1 / ny * (1 - (d1 / d)^2), unit: MPa, symbol: '[p_1]'}
      pmax2: {formula: shear * sy2 / ny * (1 - (d / d2)^2), unit: MPa, symbol: '[p_2]', possible: pmax2 > 0}
      pmax: {formula: 'min(pmax1, pmax2)', unit: MPa, symbol: '[p_{\max}]', possible: pmax > 0}
      Nmax_allowed:
        {formula: c * pmax + u, format: tolerance, symbol: '[N_{\max}]',
        also: pmax * d * (C1 / E1 + C2 / E2) + u, possible: Nmax_allowed > 0}
    lines: [shear, pmax1, pmax2, pmax, Nmax_allowed]
  choice:
    let:
      fit: found
      # These two are shown under assembly. They stand here so that a call may give them though no fit is found.
      fp: {formula: 1.2 * f, symbol: f_p}
      Sa: {formula: d / 1000, format: tolerance, symbol: S_a}
    lines: []
  check:
    when: fit != "none"
    let:
      ES: {when: fit != "interference", formula: 'upper(hole(fit), d)', format: deviation, symbol: ES}
      EI: {when: fit != "interference", formula: 'lower(hole(fit), d)', format: deviation, symbol: EI}
      es: {when: fit != "interference", formula: 'upper(shaft(fit), d)', format: deviation, symbol: es}
      ei: {when: fit != "interference", formula: 'lower(shaft(fit), d)', format: deviation, symbol: ei}
      Nmin:
        - {when: given(N), formula: N, format: tolerance, symbol: 'N_{\min}'}
        - {formula: ei - ES, format: tolerance, symbol: 'N_{\min}'}
      Nmax:
        - {when: given(N), formula: N, format: tolerance, symbol: 'N_{\max}'}
        - {formula: es - EI, format: tolerance, symbol: 'N_{\max}'}
      is_in_order:
        require: Nmin <= Nmax
        text: Nmin, {{ Nmin }}, is above Nmax, {{ Nmax }}
      has_interference:
        when: fit == "deviations"
        require: Nmin >= 0
        text: 'these deviations give no interference fit: the loosest joint has a clearance of {{ -Nmin }}'
      has_pressure:
        when: fit == "deviations" or fit == "interference"
        require: Nmax > u
        text: 'the joint has no pressure: roughness takes {{ u }}, and the largest interference is {{ Nmax }}'
      is_interference:
        require: Nmin >= 0
        text: '{{ fit }} is not an interference fit at {{ d }}: its loosest joint has a clearance of {{ -Nmin }}'
      grips:
        require: Nmax > u
        text: '{{ fit }} gives no pressure: roughness takes {{ u }}, and its largest interference is {{ Nmax }}'
      p_loose:
        - {when: Nmin > u, formula: (Nmin - u) / c, unit: MPa, symbol: 'p_{\min}', also: 'max(Nmin - u, 0 µm) / c'}
        - {formula: 0, unit: MPa, symbol: 'p_{\min}', also: 'max(Nmin - u, 0 µm) / c'}
      F_hold: {formula: pi * d * l * f * p_loose, unit: kN, symbol: F_h}
      M_hold: {formula: F_hold * d / 2, unit: N·m, symbol: M_h}
      n_slip: {when: given(F), formula: F_hold / F, symbol: n_s}
      holds: {when: given(F), formula: n_slip >= n}
      p_tight:
        {formula: (Nmax - u) / c, unit: MPa, symbol: 'p_{\max}',
        also: (Nmax - u) / (d * (C1 / E1 + C2 / E2)), possible: p_tight > 0}
      ny1: {when: given(pmax), formula: ny * pmax1 / p_tight, symbol: 'n_{y1}'}
      ny2: {when: given(pmax), formula: ny * pmax2 / p_tight, symbol: 'n_{y2}'}
      elastic: {when: given(pmax), formula: p_tight <= pmax}
    lines: [fit, ES EI, es ei, Nmin, Nmax, p_loose, F_hold, M_hold, n_slip, holds, p_tight, ny1, ny2, elastic]
  assembly:
    when: fit != "none"
    let:
      Fp: {formula: pi * d * l * fp * p_tight, unit: kN, symbol: F_p}
      t: t0 + (Nmax + Sa) / (alpha * d) -> °C
    lines: [fp, Fp, alpha t0, Sa, t]
conclusion:
  - {when: fit == "none" and given(pmin) and given(pmax) and pmin > pmax, text: press.conclusion.overloaded}
  - {when: fit == "none", text: press.conclusion.none}
  - {when: given(holds) and given(elastic) and not holds and not elastic, text: press.conclusion.both}
  - {when: given(holds) and not holds, text: press.conclusion.slips}
  - {when: given(elastic) and not elastic, text: press.conclusion.yields}
  - {when: given(holds) and given(elastic) and not given(N), text: press.conclusion.good}
  - {when: given(elastic), text: press.conclusion.capacity}
  - press.conclusion.unchecked
zones:
  draw:
    - {when: given(ES), size: d}
    - {when: fit != "deviations", class: hole(fit)}
    - {when: fit == "deviations", zone: part.hole, upper: ES, lower: EI}
    - {dimension: Nmin, from: ES, to: ei}
    - {dimension: Nmax, from: EI, to: es}
    - {when: fit != "deviations", class: shaft(fit)}
    - {when: fit == "deviations", zone: part.shaft, upper: es, lower: ei, shaft: true}
