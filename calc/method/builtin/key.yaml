# A parallel key: its section from the shaft's diameter, and the fits of its width in the two slots.
# Go reads a head that is a key's own designation into b, h, l and form.
title:
  - {when: given(d), text: key.title}
  - {when: given(l), text: key.title.length}
  - key.title.section
head: Ø{d}
inputs:
  d: {format: nominal, optional: true}
  b: {format: nominal, default: {when: given(d), formula: "lookup(keys.b, d)"}}
  h: {format: nominal, default: {when: given(d), formula: "lookup(keys.h, d)"}}
  l: {format: nominal, min: 6, max: 500, optional: true}
  form: {type: word, choices: [1, 2, 3, A, B, C], optional: true}
  joint: {choices: [free, normal, close], default: normal}
  key: {type: class, default: h9}
  shaft: {type: class, optional: true}
  hub: {type: class, optional: true}
given: [d, l, form, joint, key]
tables:
  keys: {file: keys.csv, name: the table of keys (ISO/R 773)}
  sections: {file: key-sections.csv, text: key.table.keys, name: the table of keys (ISO/R 773)}
  lengths: key-lengths.csv
  joints: key-joints.csv
words: {free: key.joint.free, normal: key.joint.normal, close: key.joint.close}
sections:
  sizes:
    let:
      has_section:
        require: given(b) and given(h)
        text: a key needs the shaft's diameter, as in Ø40, or its own width and height, as in 12×8
      t1: {formula: "lookup(sections.t1, b, h)", format: nominal, possible: t1 > 0}
      t2: {formula: "lookup(sections.t2, b, h)", format: nominal, possible: t2 > 0}
      b_usual:
        {when: "given(d) and b != lookup(keys.b, d)", formula: "lookup(keys.b, d)", format: nominal, symbol: b_0}
      h_usual: {when: given(b_usual), formula: "lookup(keys.h, d)", format: nominal, symbol: h_0}
      # The table has these three only for the sections at which its sources agree.
      ES_depth:
        {when: b <= 14 mm, formula: "lookup(sections.ES_depth, b, h)", format: deviation, unit: mm, symbol: ES_t}
      lmin:
        {when: given(l) and b <= 36 mm, formula: "lookup(sections.lmin, b, h)", format: nominal, symbol: 'l_{\min}'}
      lmax:
        {when: given(l) and b <= 50 mm, formula: "lookup(sections.lmax, b, h)", format: nominal, symbol: 'l_{\max}'}
      is_long_enough:
        when: given(lmin)
        require: l >= lmin
        text: a key of this section is at least {{ lmin }} long, not {{ l }}
      is_short_enough:
        when: given(lmax)
        require: l <= lmax
        text: a key of this section is at most {{ lmax }} long, not {{ l }}
      is_in_series:
        when: given(l)
        require: l == lookup(lengths.upto, l)
        text: >-
          {{ l }} is not in the series of key lengths; the nearest are {{ lookup(lengths.over, l) }}
          and {{ lookup(lengths.upto, l) }}
      fits_shaft:
        when: given(d)
        require: b < d
        text: a key {{ b }} wide does not go into a shaft of {{ d }}
      a1: {when: given(d), formula: d - t1, format: nominal}
      a2: {when: given(d), formula: d + t2, format: nominal}
      key_is_outer:
        require: not ishole(key)
        text: a key's width takes a class in small letters, such as h9, not {{ key }}
      es: {formula: "upper(key, b)", format: deviation, symbol: es}
      ei: {formula: "lower(key, b)", format: deviation, symbol: ei}
      keymax: {formula: b + es, format: size, symbol: 'b_{\max}'}
      keymin: {formula: b + ei, format: size, symbol: 'b_{\min}'}
    lines: [b, h, b_usual h_usual, lmin, lmax, t1, t2, ES_depth, a1, a2, es ei]
  shaft_slot:
    let:
      shaft: lookup(joints.shaft, joint)
      shaft_is_inner:
        require: ishole(shaft)
        text: the slot in the shaft takes a class in capitals, such as N9, not {{ shaft }}
      ES_shaft: {formula: "upper(shaft, b)", format: deviation, symbol: ES_1}
      EI_shaft: {formula: "lower(shaft, b)", format: deviation, symbol: EI_1}
      shaftmax: {formula: b + ES_shaft, format: size, symbol: 'B_{1\max}'}
      shaftmin: {formula: b + EI_shaft, format: size, symbol: 'B_{1\min}'}
      Smax_shaft: {formula: ES_shaft - ei, format: tolerance, symbol: 'S_{1\max}', also: shaftmax - keymin}
      Smin_shaft:
        {formula: EI_shaft - es, format: tolerance, symbol: 'S_{1\min}',
        also: [shaftmin - keymax, -Nmax_shaft]}
      Nmax_shaft:
        {when: Smin_shaft < 0, formula: es - EI_shaft, format: tolerance, symbol: 'N_{1\max}',
        also: -Smin_shaft}
    lines: [shaft, ES_shaft EI_shaft, Smax_shaft, Smin_shaft, Nmax_shaft]
  hub_slot:
    let:
      hub: lookup(joints.hub, joint)
      hub_is_inner:
        require: ishole(hub)
        text: the slot in the hub takes a class in capitals, such as JS9, not {{ hub }}
      ES_hub: {formula: "upper(hub, b)", format: deviation, symbol: ES_2}
      EI_hub: {formula: "lower(hub, b)", format: deviation, symbol: EI_2}
      hubmax: {formula: b + ES_hub, format: size, symbol: 'B_{2\max}'}
      hubmin: {formula: b + EI_hub, format: size, symbol: 'B_{2\min}'}
      Smax_hub: {formula: ES_hub - ei, format: tolerance, symbol: 'S_{2\max}', also: hubmax - keymin}
      Smin_hub: {formula: EI_hub - es, format: tolerance, symbol: 'S_{2\min}', also: [hubmin - keymax, -Nmax_hub]}
      Nmax_hub: {when: Smin_hub < 0, formula: es - EI_hub, format: tolerance, symbol: 'N_{2\max}', also: -Smin_hub}
    lines: [hub, ES_hub EI_hub, Smax_hub, Smin_hub, Nmax_hub]
results:
  columns: [key.column.part, key.column.size, key.column.min, key.column.max]
  rows:
    - [key.row.key, "{{ b | bare }} {{ key }}", "{{ keymin | bare }}", "{{ keymax | bare }}"]
    - [key.row.shaft, "{{ b | bare }} {{ shaft }}", "{{ shaftmin | bare }}", "{{ shaftmax | bare }}"]
    - [key.row.hub, "{{ b | bare }} {{ hub }}", "{{ hubmin | bare }}", "{{ hubmax | bare }}"]
conclusion:
  - {when: Smin_shaft >= 0 and Smin_hub >= 0, text: key.conclusion.loose}
  - {when: Smin_shaft < 0 and Smin_hub < 0, text: key.conclusion.tight}
  - key.conclusion.mixed
zones:
  draw:
    - {size: b, text: "{{ b | bare }}"}
    - {class: shaft, text: key.zone.shaft}
    - {dimension: Smax_shaft, from: ei, to: ES_shaft}
    - {dimension: Nmax_shaft, from: EI_shaft, to: es, when: Smin_shaft < 0}
    - {dimension: Smin_shaft, from: es, to: EI_shaft, when: Smin_shaft > 0}
    - {class: key, text: key.zone.key}
    - {dimension: Smax_hub, from: ei, to: ES_hub}
    - {dimension: Nmax_hub, from: EI_hub, to: es, when: Smin_hub < 0}
    - {dimension: Smin_hub, from: es, to: EI_hub, when: Smin_hub > 0}
    - {class: hub, text: key.zone.hub}
