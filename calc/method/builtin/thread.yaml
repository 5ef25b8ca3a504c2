# A metric thread by ISO 965-1: a bolt, a nut or a pair. Go reads the designation into the inputs down to
# nut_grade1, gives the text {name}, and draws the profile.
inputs:
  d: {format: nominal}
  P: {format: nominal, min: 0.01, optional: true}
  bolt_position: {choices: [e, f, g, h], optional: true}
  bolt_grade2: {type: integer, choices: [3, 4, 5, 6, 7, 8, 9], optional: true, symbol: 'n_{d2}'}
  bolt_grade: {type: integer, choices: [4, 6, 8], optional: true, symbol: n_d}
  nut_position: {choices: [G, H], optional: true}
  nut_grade2: {type: integer, choices: [4, 5, 6, 7, 8], optional: true, symbol: 'n_{D2}'}
  nut_grade1: {type: integer, choices: [4, 5, 6, 7, 8], optional: true, symbol: 'n_{D1}'}
  measured:
    format: size
    optional: true
    symbol: [{when: given(nut_position), text: 'D_{2\mathrm{m}}'}, 'd_{2\mathrm{m}}']
  dP: {format: deviation, optional: true, symbol: \Delta P}
  dalpha: {unit: ′, optional: true, min: -300, max: 300, symbol: '\Delta_{\alpha/2}'}
  dalpha_left: {unit: ′, optional: true, min: -300, max: 300, symbol: \delta_1}
  dalpha_right: {unit: ′, optional: true, min: -300, max: 300, symbol: \delta_2}
given: [d, measured, dP, dalpha, dalpha_left dalpha_right]
tables:
  coarse: {file: thread-coarse-pitch.csv, name: the table of coarse pitches (ISO 261)}
  deviations:
    file: thread-deviations.csv
    text: thread.table.standard
    name: the table of thread deviations (ISO 965-1)
  bolt_crest:
    file: thread-bolt-crest.csv
    text: thread.table.standard
    name: the table of thread tolerances (ISO 965-1)
  bolt_flanks:
    file: thread-bolt-flanks.csv
    text: thread.table.standard
    name: the table of thread tolerances (ISO 965-1)
  nut_crest:
    file: thread-nut-crest.csv
    text: thread.table.standard
    name: the table of thread tolerances (ISO 965-1)
  nut_flanks:
    file: thread-nut-flanks.csv
    text: thread.table.standard
    name: the table of thread tolerances (ISO 965-1)
words: {good: thread.verdict.good, rework: thread.verdict.rework, scrap: thread.verdict.scrap}
sections:
  basic:
    let:
      has_class:
        require: given(bolt_position) or given(nut_position)
        text: a thread needs its class, as in M10-6g for a bolt, M10-6H for a nut or M10-6H/6g for both
      has_size:
        when: given(dP) or given(dalpha) or given(dalpha_left) or given(dalpha_right)
        require: given(measured)
        text: errors of pitch and angle go with the key measured, the measured pitch diameter
      P: {formula: 'lookup(coarse.pitch, d)', format: nominal, possible: P > 0}
      d2: {formula: 'round(d - 0.649519 * P, 3)', format: size}
      d1: {formula: 'round(d - 1.082532 * P, 3)', format: size}
  bolt:
    when: given(bolt_position)
    let:
      es:
        - {when: bolt_position == "h", formula: 0, format: deviation, symbol: es}
        - {formula: 'lookup(deviations.es, bolt_position, P)', format: deviation, symbol: es}
      Td2: {formula: 'lookup(bolt_flanks.T, d, P, bolt_grade2)', format: tolerance, symbol: 'T_{d2}', possible: Td2 > 0}
      Td: {formula: 'lookup(bolt_crest.T, P, bolt_grade)', format: tolerance, symbol: T_d, possible: Td > 0}
      dmax: {formula: d + es, format: size, symbol: 'd_{\max}'}
      dmin: {formula: dmax - Td, format: size, symbol: 'd_{\min}', also: d + es - Td}
      d2max: {formula: d2 + es, format: size, symbol: 'd_{2\max}'}
      d2min: {formula: d2max - Td2, format: size, symbol: 'd_{2\min}', also: d2 + es - Td2}
      d1max: {formula: d1 + es, format: size, symbol: 'd_{1\max}'}
  nut:
    when: given(nut_position)
    let:
      es_g: {when: nut_position == "G", formula: 'lookup(deviations.es, "g", P)', format: deviation, symbol: es_g}
      EI:
        - {when: nut_position == "H", formula: 0, format: deviation, symbol: EI}
        - {formula: -es_g, format: deviation, symbol: EI, text: thread.EI.mirrored}
      TD2: {formula: 'lookup(nut_flanks.T, d, P, nut_grade2)', format: tolerance, symbol: 'T_{D2}', possible: TD2 > 0}
      TD1: {formula: 'lookup(nut_crest.T, P, nut_grade1)', format: tolerance, symbol: 'T_{D1}', possible: TD1 > 0}
      Dmin: {formula: d + EI, format: size, symbol: 'D_{\min}'}
      D2min: {formula: d2 + EI, format: size, symbol: 'D_{2\min}'}
      D2max: {formula: D2min + TD2, format: size, symbol: 'D_{2\max}', also: d2 + EI + TD2}
      D1min: {formula: d1 + EI, format: size, symbol: 'D_{1\min}'}
      D1max: {formula: D1min + TD1, format: size, symbol: 'D_{1\max}', also: d1 + EI + TD1}
  pair:
    when: given(bolt_position) and given(nut_position)
    let:
      one_part:
        require: not given(measured)
        text: a measured thread is one part; give the class of the bolt or of the nut alone
      Smax: {formula: D2max - d2min, format: tolerance, symbol: 'S_{\max}', also: EI + TD2 - (es - Td2)}
      Smin: {formula: D2min - d2max, format: tolerance, symbol: 'S_{\min}', also: EI - es}
  inspection:
    when: given(measured)
    let:
      is_pitch_diameter:
        require: d1 < measured < d
        text: measured is the pitch diameter, which is near {{ d2 }}, not {{ measured }}
      has_errors:
        require: >-
          given(dP) and if(given(dalpha), not (given(dalpha_left) or given(dalpha_right)),
          given(dalpha_left) and given(dalpha_right))
        text: a measured thread needs dP, and either dalpha or both dalpha_left and dalpha_right; write 0 for no error
      angle:
        - {when: given(dalpha), formula: abs(dalpha), unit: ′, symbol: \delta}
        - {formula: (abs(dalpha_left) + abs(dalpha_right)) / 2, unit: ′, symbol: \delta}
      fP: {formula: 1.732 * abs(dP), format: tolerance, symbol: f_P}
      falpha: {formula: 0.36 µm/mm * P * (angle / 1′), format: tolerance, symbol: f_\alpha}
      virtual:
        - {when: given(nut_position), formula: measured - (fP + falpha), unit: mm, digits: 4, symbol: 'D_{2\mathrm{v}}'}
        - {formula: measured + (fP + falpha), unit: mm, digits: 4, symbol: 'd_{2\mathrm{v}}'}
      assembles:
        - {when: given(nut_position), formula: virtual >= D2min}
        - virtual <= d2max
      strong:
        - {when: given(nut_position), formula: measured <= D2max}
        - measured >= d2min
      verdict:
        - {when: not strong, word: scrap}
        - {when: not assembles, word: rework}
        - {word: good}
    lines: [fP, angle, falpha, virtual, assembles, strong]
results:
  columns: [thread.column.diameter, thread.column.basic, thread.column.largest, thread.column.smallest]
  rows:
    - when: given(bolt_position)
      cells: [thread.row.d, "{{ d | 3 | bare }}", "{{ dmax | bare }}", "{{ dmin | bare }}"]
    - when: given(bolt_position)
      cells: [thread.row.d2, "{{ d2 | bare }}", "{{ d2max | bare }}", "{{ d2min | bare }}"]
    - {when: given(bolt_position), cells: [thread.row.d1, "{{ d1 | bare }}", "{{ d1max | bare }}", "—"]}
    - {when: given(nut_position), cells: [thread.row.D, "{{ d | 3 | bare }}", "—", "{{ Dmin | bare }}"]}
    - when: given(nut_position)
      cells: [thread.row.D2, "{{ d2 | bare }}", "{{ D2max | bare }}", "{{ D2min | bare }}"]
    - when: given(nut_position)
      cells: [thread.row.D1, "{{ d1 | bare }}", "{{ D1max | bare }}", "{{ D1min | bare }}"]
conclusion:
  - {when: given(measured) and not strong, text: thread.conclusion.scrap}
  - {when: given(measured) and not assembles, text: thread.conclusion.rework}
  - {when: given(measured), text: thread.conclusion.good}
  - {when: not given(nut_position), text: thread.conclusion.bolt}
  - {when: not given(bolt_position), text: thread.conclusion.nut}
  - thread.conclusion.pair
zones:
  draw:
    - {when: given(measured), size: d2, text: thread.zones.size}
    - {when: given(measured) and given(bolt_position), zone: "{class}", upper: es, lower: es - Td2, shaft: true}
    - {when: given(measured) and given(nut_position), zone: "{class}", upper: EI + TD2, lower: EI}
    - when: given(measured)
      zone: thread.zones.errors
      upper: max(measured, virtual) - d2
      lower: min(measured, virtual) - d2
      shaft: given(bolt_position)
