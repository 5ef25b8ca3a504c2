# Plain limit gauges: a plug for a hole, and a snap with its check gauges for a shaft, or both for a fit.
# Go reads a size with deviations into upper and lower, and gives the text {class} for it.
title:
  - {when: given(fit), text: gauge.title.fit}
  - {when: surface == "hole", text: gauge.title.plug}
  - gauge.title.snap
head: Ø{d} [{class}][{fit}]
inputs:
  d: {format: nominal, symbol: [{when: surface == "hole", text: D}, d]}
  class: {type: class, optional: true}
  fit: {type: fit, optional: true}
  surface:
    choices: [hole, shaft]
    default: {formula: 'if(given(class), if(ishole(class), "hole", "shaft"), "unknown")'}
  upper: {unit: µm, optional: true}
  lower: {unit: µm, optional: true}
  Z: {unit: µm, optional: true, min: 0}
  Y: {unit: µm, optional: true, min: 0}
  alpha: {unit: µm, optional: true, min: 0}
  H: {unit: µm, optional: true, min: 0.1}
  Hp: {unit: µm, optional: true, min: 0.1}
given: [d, class, fit]
words: {hole: part.hole, shaft: part.shaft}
tables:
  gauges: {file: gauges.csv, name: the table of gauges (GOST 24853)}
let:
  has_zone:
    require: if(given(fit), not given(class), surface == "hole" or surface == "shaft")
    text: a gauge is for a size with one class, a fit or deviations, as in Ø40 H7, Ø40 H7/k6 or Ø20 ±0.02
  is_surface:
    when: surface == "hole" or surface == "shaft"
    require: if(given(class), if(ishole(class), surface == "hole", surface == "shaft"), not given(fit))
    text: the classes say which part is a hole and which a shaft; leave out the key surface
  is_fit_of_parts:
    when: given(fit)
    require: not isring(hole(fit)) and not isring(shaft(fit))
    text: >-
      {{ if(isring(hole(fit)), hole(fit), shaft(fit)) }} is the class of a bearing ring, which is bought finished;
      a gauge is for its shaft or housing
  is_part:
    when: given(class)
    require: not isring(class)
    text: '{{ class }} is the class of a bearing ring, which is bought finished; a gauge is for its shaft or housing'
  upper:
    when: not given(fit)
    formula: upper(class, d)
    format: deviation
    symbol: [{when: surface == "hole", text: ES}, es]
  lower:
    when: not given(fit)
    formula: lower(class, d)
    format: deviation
    symbol: [{when: surface == "hole", text: EI}, ei]
  max:
    when: not given(fit)
    formula: d + upper
    format: size
    symbol: [{when: surface == "hole", text: 'D_{\max}'}, 'd_{\max}']
  min:
    when: not given(fit)
    formula: d + lower
    format: size
    symbol: [{when: surface == "hole", text: 'D_{\min}'}, 'd_{\min}']
  Z:
    when: not given(fit)
    formula: if(surface == "hole", lookup(gauges.Z, grade(class), d), lookup(gauges.Z1, grade(class), d))
    format: tolerance
    symbol: [{when: surface == "hole", text: Z}, Z_1]
  Y:
    when: not given(fit)
    formula: if(surface == "hole", lookup(gauges.Y, grade(class), d), lookup(gauges.Y1, grade(class), d))
    format: tolerance
    symbol: [{when: surface == "hole", text: Y}, Y_1]
  alpha:
    - when: given(class)
      formula: if(surface == "hole", lookup(gauges.alpha, grade(class), d), lookup(gauges.alpha1, grade(class), d))
      format: tolerance
      symbol: &alpha [{when: surface == "hole", text: \alpha}, \alpha_1]
    - {when: not given(fit), formula: 0, format: tolerance, symbol: *alpha}
  H:
    when: not given(fit)
    formula: if(surface == "hole", lookup(gauges.H, grade(class), d), lookup(gauges.H1, grade(class), d))
    format: tolerance
    symbol: [{when: surface == "hole", text: H}, H_1]
    possible: H > 0
lines: [upper lower, max, min, Z, Y, alpha, H]
sections:
  sizes:
    when: not given(fit)
    heading:
      - {when: surface == "hole", text: gauge.heading.plug}
      - gauge.heading.snap
    let:
      gomax:
        formula: if(surface == "hole", min + Z + H/2, max - Z + H/2)
        format: size
        symbol: &gomax {en: '\text{GO}_{\max}', uk: '\text{ПР}_{\max}', ru: '\text{ПР}_{\max}'}
      gomin:
        formula: if(surface == "hole", min + Z - H/2, max - Z - H/2)
        format: size
        symbol: &gomin {en: '\text{GO}_{\min}', uk: '\text{ПР}_{\min}', ru: '\text{ПР}_{\min}'}
        also: gomax - H
      worn:
        formula: if(surface == "hole", min - Y + alpha, max + Y - alpha)
        format: size
        symbol: &worn {en: '\text{GO}_{\text{worn}}', uk: '\text{ПР}_{\text{зн}}', ru: '\text{ПР}_{\text{изн}}'}
      nogomax:
        formula: if(surface == "hole", max - alpha + H/2, min + alpha + H/2)
        format: size
        symbol: &nogomax {en: '\text{NG}_{\max}', uk: '\text{НЕ}_{\max}', ru: '\text{НЕ}_{\max}'}
      nogomin:
        formula: if(surface == "hole", max - alpha - H/2, min + alpha - H/2)
        format: size
        symbol: &nogomin {en: '\text{NG}_{\min}', uk: '\text{НЕ}_{\min}', ru: '\text{НЕ}_{\min}'}
        also: nogomax - H
      has_size:
        require: min(gomin, nogomin, worn) > 0
        text: these values leave the gauge no size
      ends_apart:
        require: if(surface == "hole", gomax < nogomin, nogomax < gomin)
        text: the zones of GO and NOT GO meet, so the gauge could reject every part; Z, alpha or H is too large
      # The drawing's sizes are at the nearest half micrometre, and a tie goes into the part's zone.
      go:
        formula: >-
          if(surface == "hole", d + floor((lower + Z + H/2) / (0.5 µm) + 0.5) * 0.5 µm,
          d + ceil((upper - Z - H/2) / (0.5 µm) - 0.5) * 0.5 µm)
        also: >-
          if(surface == "hole", d + floor((gomax - d) / (0.5 µm) + 0.5) * 0.5 µm,
          d + ceil((gomin - d) / (0.5 µm) - 0.5) * 0.5 µm)
        format: size
        symbol: &go {en: '\text{GO}', uk: '\text{ПР}', ru: '\text{ПР}'}
      nogo:
        formula: >-
          if(surface == "hole", d + ceil((upper - alpha + H/2) / (0.5 µm) - 0.5) * 0.5 µm,
          d + floor((lower + alpha - H/2) / (0.5 µm) + 0.5) * 0.5 µm)
        also: >-
          if(surface == "hole", d + ceil((nogomax - d) / (0.5 µm) - 0.5) * 0.5 µm,
          d + floor((nogomin - d) / (0.5 µm) + 0.5) * 0.5 µm)
        format: size
        symbol: &nogo {en: '\text{NG}', uk: '\text{НЕ}', ru: '\text{НЕ}'}
    lines: [gomax, gomin, worn, nogomax, nogomin]
  control:
    when: surface == "shaft"
    let:
      Hp: {formula: "lookup(gauges.Hp, grade(class), d)", format: tolerance, symbol: H_p}
      checkgomax:
        formula: max - Z + Hp/2
        format: size
        symbol: &checkgomax {en: '\text{C-GO}_{\max}', uk: '\text{К-ПР}_{\max}', ru: '\text{К-ПР}_{\max}'}
      checkgomin:
        formula: max - Z - Hp/2
        format: size
        symbol: &checkgomin {en: '\text{C-GO}_{\min}', uk: '\text{К-ПР}_{\min}', ru: '\text{К-ПР}_{\min}'}
      checknogomax:
        formula: min + alpha + Hp/2
        format: size
        symbol: &checknogomax {en: '\text{C-NG}_{\max}', uk: '\text{К-НЕ}_{\max}', ru: '\text{К-НЕ}_{\max}'}
      checknogomin:
        formula: min + alpha - Hp/2
        format: size
        symbol: &checknogomin {en: '\text{C-NG}_{\min}', uk: '\text{К-НЕ}_{\min}', ru: '\text{К-НЕ}_{\min}'}
      checkwornmax:
        formula: worn + Hp/2
        format: size
        symbol: &checkwornmax {en: '\text{C-W}_{\max}', uk: '\text{К-З}_{\max}', ru: '\text{К-И}_{\max}'}
      checkwornmin:
        formula: worn - Hp/2
        format: size
        symbol: &checkwornmin {en: '\text{C-W}_{\min}', uk: '\text{К-З}_{\min}', ru: '\text{К-И}_{\min}'}
  # A fit has both gauges on one sheet, so their steps need names of their own.
  plug:
    when: given(fit)
    let:
      upper_hole: {formula: "upper(hole(fit), d)", format: deviation, symbol: ES, text: gauge.upper}
      lower_hole: {formula: "lower(hole(fit), d)", format: deviation, symbol: EI, text: gauge.lower}
      max_hole: {formula: d + upper_hole, format: size, symbol: 'D_{\max}', text: gauge.max}
      min_hole: {formula: d + lower_hole, format: size, symbol: 'D_{\min}', text: gauge.min}
      Z_hole: {formula: "lookup(gauges.Z, grade(hole(fit)), d)", format: tolerance, symbol: Z, text: gauge.Z}
      Y_hole: {formula: "lookup(gauges.Y, grade(hole(fit)), d)", format: tolerance, symbol: Y, text: gauge.Y}
      alpha_hole:
        {formula: "lookup(gauges.alpha, grade(hole(fit)), d)",
        format: tolerance, symbol: \alpha, text: gauge.alpha}
      H_hole:
        {formula: "lookup(gauges.H, grade(hole(fit)), d)", format: tolerance, symbol: H, text: gauge.H,
        possible: H_hole > 0}
      gomax_hole: {formula: min_hole + Z_hole + H_hole/2, format: size, symbol: *gomax, text: gauge.gomax}
      gomin_hole:
        {formula: min_hole + Z_hole - H_hole/2, format: size, symbol: *gomin, text: gauge.gomin,
        also: gomax_hole - H_hole}
      worn_hole: {formula: min_hole - Y_hole + alpha_hole, format: size, symbol: *worn, text: gauge.worn}
      nogomax_hole: {formula: max_hole - alpha_hole + H_hole/2, format: size, symbol: *nogomax, text: gauge.nogomax}
      nogomin_hole:
        {formula: max_hole - alpha_hole - H_hole/2, format: size, symbol: *nogomin, text: gauge.nogomin,
        also: nogomax_hole - H_hole}
      go_hole:
        {formula: d + floor((lower_hole + Z_hole + H_hole/2) / (0.5 µm) + 0.5) * 0.5 µm,
        format: size, symbol: *go, text: gauge.go, also: d + floor((gomax_hole - d) / (0.5 µm) + 0.5) * 0.5 µm}
      nogo_hole:
        {formula: d + ceil((upper_hole - alpha_hole + H_hole/2) / (0.5 µm) - 0.5) * 0.5 µm,
        format: size, symbol: *nogo, text: gauge.nogo, also: d + ceil((nogomax_hole - d) / (0.5 µm) - 0.5) * 0.5 µm}
    lines: [upper_hole lower_hole, max_hole, min_hole, Z_hole, Y_hole, alpha_hole, H_hole,
      gomax_hole, gomin_hole, worn_hole, nogomax_hole, nogomin_hole]
  snap:
    when: given(fit)
    let:
      upper_shaft: {formula: "upper(shaft(fit), d)", format: deviation, symbol: es, text: gauge.upper}
      lower_shaft: {formula: "lower(shaft(fit), d)", format: deviation, symbol: ei, text: gauge.lower}
      max_shaft: {formula: d + upper_shaft, format: size, symbol: 'd_{\max}', text: gauge.max}
      min_shaft: {formula: d + lower_shaft, format: size, symbol: 'd_{\min}', text: gauge.min}
      Z_shaft: {formula: "lookup(gauges.Z1, grade(shaft(fit)), d)", format: tolerance, symbol: Z_1, text: gauge.Z}
      Y_shaft: {formula: "lookup(gauges.Y1, grade(shaft(fit)), d)", format: tolerance, symbol: Y_1, text: gauge.Y}
      alpha_shaft:
        {formula: "lookup(gauges.alpha1, grade(shaft(fit)), d)",
        format: tolerance, symbol: \alpha_1, text: gauge.alpha}
      H_shaft:
        {formula: "lookup(gauges.H1, grade(shaft(fit)), d)", format: tolerance, symbol: H_1, text: gauge.H,
        possible: H_shaft > 0}
      gomax_shaft: {formula: max_shaft - Z_shaft + H_shaft/2, format: size, symbol: *gomax, text: gauge.gomax}
      gomin_shaft:
        {formula: max_shaft - Z_shaft - H_shaft/2, format: size, symbol: *gomin, text: gauge.gomin,
        also: gomax_shaft - H_shaft}
      worn_shaft: {formula: max_shaft + Y_shaft - alpha_shaft, format: size, symbol: *worn, text: gauge.worn}
      nogomax_shaft: {formula: min_shaft + alpha_shaft + H_shaft/2, format: size, symbol: *nogomax, text: gauge.nogomax}
      nogomin_shaft:
        {formula: min_shaft + alpha_shaft - H_shaft/2, format: size, symbol: *nogomin, text: gauge.nogomin,
        also: nogomax_shaft - H_shaft}
      go_shaft:
        {formula: d + ceil((upper_shaft - Z_shaft - H_shaft/2) / (0.5 µm) - 0.5) * 0.5 µm,
        format: size, symbol: *go, text: gauge.go, also: d + ceil((gomin_shaft - d) / (0.5 µm) - 0.5) * 0.5 µm}
      nogo_shaft:
        {formula: d + floor((lower_shaft + alpha_shaft - H_shaft/2) / (0.5 µm) + 0.5) * 0.5 µm,
        format: size, symbol: *nogo, text: gauge.nogo, also: d + floor((nogomin_shaft - d) / (0.5 µm) + 0.5) * 0.5 µm}
    lines: [upper_shaft lower_shaft, max_shaft, min_shaft, Z_shaft, Y_shaft, alpha_shaft, H_shaft,
      gomax_shaft, gomin_shaft, worn_shaft, nogomax_shaft, nogomin_shaft]
  snap_control:
    heading: gauge.heading.control
    when: given(fit)
    let:
      Hp_shaft: {formula: "lookup(gauges.Hp, grade(shaft(fit)), d)", format: tolerance, symbol: H_p, text: gauge.Hp}
      checkgomax_shaft:
        {formula: max_shaft - Z_shaft + Hp_shaft/2,
        format: size, symbol: *checkgomax, text: gauge.checkgomax}
      checkgomin_shaft:
        {formula: max_shaft - Z_shaft - Hp_shaft/2,
        format: size, symbol: *checkgomin, text: gauge.checkgomin}
      checknogomax_shaft:
        {formula: min_shaft + alpha_shaft + Hp_shaft/2,
        format: size, symbol: *checknogomax, text: gauge.checknogomax}
      checknogomin_shaft:
        {formula: min_shaft + alpha_shaft - Hp_shaft/2,
        format: size, symbol: *checknogomin, text: gauge.checknogomin}
      checkwornmax_shaft:
        {formula: worn_shaft + Hp_shaft/2,
        format: size, symbol: *checkwornmax, text: gauge.checkwornmax}
      checkwornmin_shaft:
        {formula: worn_shaft - Hp_shaft/2,
        format: size, symbol: *checkwornmin, text: gauge.checkwornmin}
results:
  caption: [{when: given(fit), text: gauge.results.caption.fit}, gauge.results.caption]
  columns: [gauge.column.gauge, gauge.column.drawing, gauge.column.min, gauge.column.max]
  rows:
    - when: surface == "hole"
      cells: [gauge.name.go, "{{ go | bare }} −{{ H | mm | bare }}",
        "{{ gomin | bare }}", "{{ gomax | bare }}"]
    - when: surface == "shaft"
      cells: [gauge.name.go, "{{ go | bare }} +{{ H | mm | bare }}",
        "{{ gomin | bare }}", "{{ gomax | bare }}"]
    - when: surface == "hole"
      cells: [gauge.name.nogo, "{{ nogo | bare }} −{{ H | mm | bare }}",
        "{{ nogomin | bare }}", "{{ nogomax | bare }}"]
    - when: surface == "shaft"
      cells: [gauge.name.nogo, "{{ nogo | bare }} +{{ H | mm | bare }}",
        "{{ nogomin | bare }}", "{{ nogomax | bare }}"]
    - when: surface == "shaft"
      cells: [gauge.name.checkgo, "{{ checkgomax | bare }} −{{ Hp | mm | bare }}",
        "{{ checkgomin | bare }}", "{{ checkgomax | bare }}"]
    - when: surface == "shaft"
      cells: [gauge.name.checknogo, "{{ checknogomax | bare }} −{{ Hp | mm | bare }}",
        "{{ checknogomin | bare }}", "{{ checknogomax | bare }}"]
    - when: surface == "shaft"
      cells: [gauge.name.checkworn, "{{ checkwornmax | bare }} −{{ Hp | mm | bare }}",
        "{{ checkwornmin | bare }}", "{{ checkwornmax | bare }}"]
    - when: given(fit)
      cells: [gauge.row.plug_go, "{{ go_hole | bare }} −{{ H_hole | mm | bare }}",
        "{{ gomin_hole | bare }}", "{{ gomax_hole | bare }}"]
    - when: given(fit)
      cells: [gauge.row.plug_nogo, "{{ nogo_hole | bare }} −{{ H_hole | mm | bare }}",
        "{{ nogomin_hole | bare }}", "{{ nogomax_hole | bare }}"]
    - when: given(fit)
      cells: [gauge.row.snap_go, "{{ go_shaft | bare }} +{{ H_shaft | mm | bare }}",
        "{{ gomin_shaft | bare }}", "{{ gomax_shaft | bare }}"]
    - when: given(fit)
      cells: [gauge.row.snap_nogo, "{{ nogo_shaft | bare }} +{{ H_shaft | mm | bare }}",
        "{{ nogomin_shaft | bare }}", "{{ nogomax_shaft | bare }}"]
    - when: given(fit)
      cells: [gauge.name.checkgo, "{{ checkgomax_shaft | bare }} −{{ Hp_shaft | mm | bare }}",
        "{{ checkgomin_shaft | bare }}", "{{ checkgomax_shaft | bare }}"]
    - when: given(fit)
      cells: [gauge.name.checknogo, "{{ checknogomax_shaft | bare }} −{{ Hp_shaft | mm | bare }}",
        "{{ checknogomin_shaft | bare }}", "{{ checknogomax_shaft | bare }}"]
    - when: given(fit)
      cells: [gauge.name.checkworn, "{{ checkwornmax_shaft | bare }} −{{ Hp_shaft | mm | bare }}",
        "{{ checkwornmin_shaft | bare }}", "{{ checkwornmax_shaft | bare }}"]
conclusion:
  - {when: given(fit), text: gauge.conclusion.fit}
  - {when: surface == "hole", text: gauge.conclusion.plug}
  - gauge.conclusion.snap
zones:
  caption: [{when: given(fit), text: gauge.zones.caption.fit}, gauge.zones.caption]
  alt: [{when: given(fit), text: gauge.zones.alt.fit}, gauge.zones.alt]
  draw:
    - {size: d, when: not given(fit)}
    - {class: class, when: given(class)}
    - {zone: gauge.name.part, upper: upper, lower: lower, shaft: surface == "shaft", when: not given(class)}
    - {zone: gauge.name.go, upper: gomax - d, lower: gomin - d, shaft: surface == "hole"}
    - {line: gauge.name.worn, at: worn - d}
    - {zone: gauge.name.nogo, upper: nogomax - d, lower: nogomin - d, shaft: surface == "hole"}
    - when: surface == "shaft"
      zone: gauge.name.checkworn
      upper: checkwornmax - d
      lower: checkwornmin - d
      shaft: true
    - when: surface == "shaft"
      zone: gauge.name.checkgo
      upper: checkgomax - d
      lower: checkgomin - d
      shaft: true
    - when: surface == "shaft"
      zone: gauge.name.checknogo
      upper: checknogomax - d
      lower: checknogomin - d
      shaft: true
    - {size: d, when: given(fit)}
    - {class: hole(fit)}
    - {zone: gauge.name.go, upper: gomax_hole - d, lower: gomin_hole - d, shaft: true}
    - {line: gauge.name.worn, at: worn_hole - d}
    - {zone: gauge.name.nogo, upper: nogomax_hole - d, lower: nogomin_hole - d, shaft: true}
    - {size: d, when: given(fit)}
    - {class: shaft(fit)}
    - {zone: gauge.name.go, upper: gomax_shaft - d, lower: gomin_shaft - d}
    - {line: gauge.name.worn, at: worn_shaft - d}
    - {zone: gauge.name.nogo, upper: nogomax_shaft - d, lower: nogomin_shaft - d}
    - {zone: gauge.name.checkworn, upper: checkwornmax_shaft - d, lower: checkwornmin_shaft - d, shaft: true}
    - {zone: gauge.name.checkgo, upper: checkgomax_shaft - d, lower: checkgomin_shaft - d, shaft: true}
    - {zone: gauge.name.checknogo, upper: checknogomax_shaft - d, lower: checknogomin_shaft - d, shaft: true}
