# The spline directive.
spline.title: 'Straight-sided spline {name}'
spline.centre: Centred on
spline.z: Number of teeth
spline.d: Inner diameter
spline.D: Outer diameter
spline.b: Width of a tooth
spline.hub: Class of the hub
spline.shaft: Class of the shaft
spline.table.splines: GOST 1139
spline.series: Series
spline.series.light: light
spline.series.medium: medium
spline.series.heavy: heavy
spline.d1: Least inner diameter of the shaft
spline.heading.size: The standard size
spline.heading.inner: The inner diameter
spline.heading.outer: The outer diameter
spline.heading.width: The width
spline.hub.upper: Deviations of the hub
spline.hub.lower: Lower deviation of the hub
spline.hub.max: Largest size of the hub
spline.hub.min: Smallest size of the hub
spline.row.hub: Hub
spline.shaft.upper: Deviations of the shaft
spline.shaft.lower: Lower deviation of the shaft
spline.shaft.max: Largest size of the shaft
spline.shaft.min: Smallest size of the shaft
spline.row.shaft: Shaft
spline.Smax: Largest clearance
spline.Smin: Smallest clearance
spline.Nmax: Largest interference
spline.results.caption: Limit sizes of the hub and the shaft, mm
spline.column.part: Part
spline.column.size: Size
spline.column.min: Smallest
spline.column.max: Largest
spline.conclusion.inner: 'The hub is centred on the inner diameter, where the clearance is from {Smin_d} to {Smax_d}.'
spline.inner.caption: 'Tolerance zones of the inner diameter, {size}'
spline.conclusion.outer: 'The hub is centred on the outer diameter, where the clearance is from {Smin_D} to {Smax_D}.'
spline.outer.caption: 'Tolerance zones of the outer diameter, {size}'
spline.conclusion.width: 'The hub is centred on the sides of the teeth, where the clearance is from {Smin_b} to {Smax_b}.'
spline.conclusion.sizes: 'These are the nominal sizes. For their limits, write the centring size and the fits, as in d-{{ z | bare }}×{{ d | bare }}H7/f7×{{ D | bare }}H12/a11×{{ b | bare }}D9/h9.'
spline.width.caption: 'Tolerance zones of the width, {size}'
