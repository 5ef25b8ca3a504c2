# A straight-sided spline. Go reads the designation, gives the text {name} and draws a diagram for each size.
inputs:
  centre: {choices: [d, D, b], optional: true}
  z: {type: integer}
  d: {format: nominal}
  D: {format: nominal}
  b: {format: nominal, default: {formula: "lookup(splines.b, z, d, D)"}}
  hub_d: {type: class, optional: true, text: spline.hub}
  shaft_d: {type: class, optional: true, text: spline.shaft}
  hub_D: {type: class, optional: true, text: spline.hub}
  shaft_D: {type: class, optional: true, text: spline.shaft}
  hub_b: {type: class, optional: true, text: spline.hub}
  shaft_b: {type: class, optional: true, text: spline.shaft}
tables:
  splines: {file: splines.csv, name: the table of splines (GOST 1139)}
words: {light: spline.series.light, medium: spline.series.medium, heavy: spline.series.heavy}
given: [centre, z, d, D, b]
sections:
  size:
    let:
      series: lookup(splines.series, z, d, D, b)
      d1: {when: given(centre) and centre != "d", formula: "lookup(splines.d1, z, d, D, b)", format: nominal}
  inner:
    when: given(hub_d) or given(shaft_d)
    let:
      ES_d:
        {when: given(hub_d), formula: "upper(hub_d, d)",
        format: deviation, symbol: 'ES_d', text: spline.hub.upper}
      EI_d:
        {when: given(hub_d), formula: "lower(hub_d, d)",
        format: deviation, symbol: 'EI_d', text: spline.hub.lower}
      hubmax_d:
        {when: given(hub_d), formula: "d + ES_d",
        format: size, symbol: 'd''_{\max}', text: spline.hub.max}
      hubmin_d:
        {when: given(hub_d), formula: "d + EI_d",
        format: size, symbol: 'd''_{\min}', text: spline.hub.min}
      es_d:
        {when: given(shaft_d), formula: "upper(shaft_d, d)",
        format: deviation, symbol: 'es_d', text: spline.shaft.upper}
      ei_d:
        {when: given(shaft_d), formula: "lower(shaft_d, d)",
        format: deviation, symbol: 'ei_d', text: spline.shaft.lower}
      shaftmax_d:
        {when: given(shaft_d), formula: "d + es_d",
        format: size, symbol: 'd_{\max}', text: spline.shaft.max}
      shaftmin_d:
        {when: given(shaft_d), formula: "d + ei_d",
        format: size, symbol: 'd_{\min}', text: spline.shaft.min}
      Smax_d:
        {when: given(hub_d) and given(shaft_d), formula: "ES_d - ei_d",
        format: tolerance, symbol: 'S_{d\,\max}', text: spline.Smax, also: hubmax_d - shaftmin_d}
      Smin_d:
        {when: given(hub_d) and given(shaft_d), formula: "EI_d - es_d",
        format: tolerance, symbol: 'S_{d\,\min}', text: spline.Smin, also: [hubmin_d - shaftmax_d, -Nmax_d]}
      Nmax_d:
        {when: given(Smin_d) and Smin_d < 0, formula: "es_d - EI_d",
        format: tolerance, symbol: 'N_{d\,\max}', text: spline.Nmax, also: -Smin_d}
    lines: [ES_d EI_d, es_d ei_d, Smax_d, Smin_d, Nmax_d]
  outer:
    when: given(hub_D) or given(shaft_D)
    let:
      ES_D:
        {when: given(hub_D), formula: "upper(hub_D, D)",
        format: deviation, symbol: 'ES_D', text: spline.hub.upper}
      EI_D:
        {when: given(hub_D), formula: "lower(hub_D, D)",
        format: deviation, symbol: 'EI_D', text: spline.hub.lower}
      hubmax_D:
        {when: given(hub_D), formula: "D + ES_D",
        format: size, symbol: 'D''_{\max}', text: spline.hub.max}
      hubmin_D:
        {when: given(hub_D), formula: "D + EI_D",
        format: size, symbol: 'D''_{\min}', text: spline.hub.min}
      es_D:
        {when: given(shaft_D), formula: "upper(shaft_D, D)",
        format: deviation, symbol: 'es_D', text: spline.shaft.upper}
      ei_D:
        {when: given(shaft_D), formula: "lower(shaft_D, D)",
        format: deviation, symbol: 'ei_D', text: spline.shaft.lower}
      shaftmax_D:
        {when: given(shaft_D), formula: "D + es_D",
        format: size, symbol: 'D_{\max}', text: spline.shaft.max}
      shaftmin_D:
        {when: given(shaft_D), formula: "D + ei_D",
        format: size, symbol: 'D_{\min}', text: spline.shaft.min}
      Smax_D:
        {when: given(hub_D) and given(shaft_D), formula: "ES_D - ei_D",
        format: tolerance, symbol: 'S_{D\,\max}', text: spline.Smax, also: hubmax_D - shaftmin_D}
      Smin_D:
        {when: given(hub_D) and given(shaft_D), formula: "EI_D - es_D",
        format: tolerance, symbol: 'S_{D\,\min}', text: spline.Smin, also: [hubmin_D - shaftmax_D, -Nmax_D]}
      Nmax_D:
        {when: given(Smin_D) and Smin_D < 0, formula: "es_D - EI_D",
        format: tolerance, symbol: 'N_{D\,\max}', text: spline.Nmax, also: -Smin_D}
    lines: [ES_D EI_D, es_D ei_D, Smax_D, Smin_D, Nmax_D]
  width:
    when: given(hub_b) or given(shaft_b)
    let:
      ES_b:
        {when: given(hub_b), formula: "upper(hub_b, b)",
        format: deviation, symbol: 'ES_b', text: spline.hub.upper}
      EI_b:
        {when: given(hub_b), formula: "lower(hub_b, b)",
        format: deviation, symbol: 'EI_b', text: spline.hub.lower}
      hubmax_b:
        {when: given(hub_b), formula: "b + ES_b",
        format: size, symbol: 'b''_{\max}', text: spline.hub.max}
      hubmin_b:
        {when: given(hub_b), formula: "b + EI_b",
        format: size, symbol: 'b''_{\min}', text: spline.hub.min}
      es_b:
        {when: given(shaft_b), formula: "upper(shaft_b, b)",
        format: deviation, symbol: 'es_b', text: spline.shaft.upper}
      ei_b:
        {when: given(shaft_b), formula: "lower(shaft_b, b)",
        format: deviation, symbol: 'ei_b', text: spline.shaft.lower}
      shaftmax_b:
        {when: given(shaft_b), formula: "b + es_b",
        format: size, symbol: 'b_{\max}', text: spline.shaft.max}
      shaftmin_b:
        {when: given(shaft_b), formula: "b + ei_b",
        format: size, symbol: 'b_{\min}', text: spline.shaft.min}
      Smax_b:
        {when: given(hub_b) and given(shaft_b), formula: "ES_b - ei_b",
        format: tolerance, symbol: 'S_{b\,\max}', text: spline.Smax, also: hubmax_b - shaftmin_b}
      Smin_b:
        {when: given(hub_b) and given(shaft_b), formula: "EI_b - es_b",
        format: tolerance, symbol: 'S_{b\,\min}', text: spline.Smin, also: [hubmin_b - shaftmax_b, -Nmax_b]}
      Nmax_b:
        {when: given(Smin_b) and Smin_b < 0, formula: "es_b - EI_b",
        format: tolerance, symbol: 'N_{b\,\max}', text: spline.Nmax, also: -Smin_b}
    lines: [ES_b EI_b, es_b ei_b, Smax_b, Smin_b, Nmax_b]
results:
  columns: [spline.column.part, spline.column.size, spline.column.min, spline.column.max]
  rows:
    - when: given(hub_d)
      cells: [spline.row.hub, "$d$ = {{ d | bare }} {{ hub_d }}",
        "{{ hubmin_d | bare }}", "{{ hubmax_d | bare }}"]
    - when: given(shaft_d)
      cells: [spline.row.shaft, "$d$ = {{ d | bare }} {{ shaft_d }}",
        "{{ shaftmin_d | bare }}", "{{ shaftmax_d | bare }}"]
    - when: given(hub_D)
      cells: [spline.row.hub, "$D$ = {{ D | bare }} {{ hub_D }}",
        "{{ hubmin_D | bare }}", "{{ hubmax_D | bare }}"]
    - when: given(shaft_D)
      cells: [spline.row.shaft, "$D$ = {{ D | bare }} {{ shaft_D }}",
        "{{ shaftmin_D | bare }}", "{{ shaftmax_D | bare }}"]
    - when: given(hub_b)
      cells: [spline.row.hub, "$b$ = {{ b | bare }} {{ hub_b }}",
        "{{ hubmin_b | bare }}", "{{ hubmax_b | bare }}"]
    - when: given(shaft_b)
      cells: [spline.row.shaft, "$b$ = {{ b | bare }} {{ shaft_b }}",
        "{{ shaftmin_b | bare }}", "{{ shaftmax_b | bare }}"]
conclusion:
  - {when: not given(centre), text: spline.conclusion.sizes}
  - {when: centre == "d" and given(Smax_d), text: spline.conclusion.inner}
  - {when: centre == "D" and given(Smax_D), text: spline.conclusion.outer}
  - {when: centre == "b" and given(Smax_b), text: spline.conclusion.width}
