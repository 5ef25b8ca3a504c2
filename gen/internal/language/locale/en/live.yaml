# A live book: the form of an example, and the calculator.
site.calculator: Calculator
site.live.try: Try it
site.live.close: Close the copy
site.live.copy: Your copy
site.live.reset: Reset
site.live.more: More inputs
site.live.print: Print
site.live.readings: What to work out
site.live.link: Copy link
site.live.link_copied: The link has been copied.
site.live.link_shown: The link is in the address bar; copy it from there.
site.live.link_lost: This link leads to an example that has since been changed or removed.
site.live.loading: Loading the calculator…
site.live.working: Working it out…
site.live.done: The solution has been updated.
site.live.last_good: The solution below is for your last valid input.
site.live.failed: The calculator could not be loaded. Reload the page, or copy the whole folder of the book.
site.live.stopped: The browser could not finish this calculation.
live.differs: This example cannot be changed, because your browser does not get the book’s own result for it.
live.head: Designation

calculator.title: Calculator of limits and fits
calculator.prompt: Type a fit, a toleranced size, a thread, a spline, a key or a bearing as it stands on the drawing
calculator.samples: 'For example:'
calculator.unable: The calculator needs a browser with JavaScript and WebAssembly.
calculator.as.fit: Fit
calculator.as.limits: Limit sizes
calculator.as.thread: Thread
calculator.as.spline: Spline
calculator.as.bearing: Bearing seats
calculator.as.gauge: Gauges
calculator.as.groups: Selective assembly
calculator.as.select: Choose a fit
calculator.as.key: Keyed joint
calculator.as.calc: Standard tolerance

# The label of a directive's head, where it is not a designation.
head.fit: Size and fit
head.limits: Size and tolerance
head.sample: Size and tolerance
head.interval: Interval, from..to
head.select: Nominal size
head.sweep: Quantities
head.dependent: Kind of tolerance

# The label of a key: field.KIND.KEY, or else field.KEY. A form offers only the keys that have one.
field.hole: Hole’s own class or deviations
field.shaft: Shaft’s own class or deviations
field.method: Setting of the machines
field.alpha: Asymmetry $\alpha$
field.alpha_hole: Asymmetry of the holes $\alpha_D$
field.alpha_shaft: Asymmetry of the shafts $\alpha_d$
field.form: Form errors
field.k: Process accuracy $k$
field.ksum: Relative dispersion $K_\Sigma$
field.tails: Where the areas end
field.js: Classes js and JS
field.seed: Seed of the random numbers
field.basis: System of fits
field.candidates: Fits to choose from
field.interval.axis: The interval is of
field.simulate.n: Number of assemblies
field.simulate.law: Law of the sizes
field.simulate.screen: Inspection of the parts
field.select.runout: Radial runout allowed
field.select.K: Safety factor $K$
field.select.kind: Kind of fit
field.select.Smin: Smallest clearance, at least
field.select.Smax: Largest clearance, at most
field.select.Nmin: Smallest interference, at least
field.select.Nmax: Largest interference, at most
field.select.Spmin: Smallest probable clearance, at least
field.select.Spmax: Largest probable clearance, at most
field.select.Npmin: Smallest probable interference, at least
field.select.Npmax: Largest probable interference, at most
field.select.PS: Share with clearance
field.select.PN: Share with interference
field.sweep.fit: Fits
field.sweep.size: Sizes
field.sweep.errors: Parts with a systematic error
field.sweep.sign: Direction of the error
field.sweep.cases: Case
field.groups.n: Number of groups
field.groups.borders: Borders of the groups
field.groups.tolerance: Tolerance of the fit in a group
field.groups.clearance: Clearance required
field.groups.interference: Interference required
field.chain.increasing: Increasing
field.chain.decreasing: Decreasing
field.chain.limits: Limits of the closing link
field.chain.ratios: Transfer ratio
field.chain.laws: Law of the sizes
field.chain.t: Risk factor $t$
field.chain.risk: Risk
field.chain.adjust: Adjusting link
field.chain.compensator: Compensator
field.chain.method: Method
field.chain.grade: Common grade
field.chain.tolerances: Sharing of the tolerance
field.chain.simulate: Assemblies to simulate
field.dependent.tolerance: Tolerance on the drawing
field.dependent.features: Sizes that it depends on
field.dependent.used: Size tolerance used
field.dependent.sizes: Actual sizes
field.dependent.deviation: Measured deviation
field.dependent.spread: Spread of the deviations
field.dependent.bonus: Scatter of the bonus
field.sample.sizes: Measured values
field.sample.counts: Parts in each class
field.sample.column: Column of the table
field.sample.as: The values are
field.press.d1: Bore of the shaft
field.press.M: Torque
field.press.n: Safety against slipping
field.press.E1: Young’s modulus of the shaft
field.press.nu1: Poisson’s ratio of the shaft
field.press.sy1: Yield strength of the shaft
field.press.Rz1: Roughness $Rz$ of the shaft
field.press.Ra1: Roughness $Ra$ of the shaft
field.press.Rz2: Roughness $Rz$ of the bore
field.press.Ra2: Roughness $Ra$ of the bore
field.press.alpha: Thermal expansion of the hub
field.press.hole: Class or deviations of the hole
field.press.shaft: Class or deviations of the shaft
field.plot.x: Horizontal axis
field.inner.hole: holes
field.inner.shaft: shafts
field.inner.range: range
field.inner.fit: fit
field.inner.size: size
field.inner.quantity: quantity

# An item of a list: choice.KEY.WORD, or else choice.WORD. Items with the same words are listed once.
choice.true: 'yes'
choice.false: 'no'
choice.centred: to the middle of the zone
choice.centered: to the middle of the zone
choice.shifted: to the safe side
choice.form.none: ignored
choice.form.A: level A, normal
choice.form.B: level B, raised
choice.form.C: level C, high
choice.tails.full: at infinity
choice.tails.3sigma: 3σ from the mean
choice.tails.limits: at the limit clearances
choice.js.exact: exact halves, ISO 286
choice.js.rounded: rounded, GOST 25347-82
choice.basis.hole: hole basis
choice.basis.shaft: shaft basis
choice.any: any
choice.axis.clearance: clearances
choice.axis.interference: interferences
choice.normal: normal law
choice.uniform: uniform law
choice.triangular: triangular law
choice.simpson: triangular law
choice.errors.both: holes and shafts
choice.errors.hole: holes
choice.errors.shaft: shafts
choice.sign.plus: '+'
choice.sign.minus: '-'
choice.worst: worst case
choice.rss: root sum of squares
choice.tolerances.equal: equal tolerances
choice.tolerances.grade: one grade
choice.bonus.actual: by the own tolerances
choice.bonus.table: as in the handbook
choice.as.sizes: sizes
choice.as.deviations: deviations
