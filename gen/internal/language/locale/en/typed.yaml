# More words that an author may type for a choice or an expected fact, parted by semicolons.
# Any phrase whose key ends in the name of the choice, such as kind.transition, may be typed too.
typed.true: 'yes'
typed.false: 'no'
typed.hole: bore; hole basis
typed.shaft: shaft basis
typed.other: step; distance
typed.clearance: running fit
typed.transition: transitional
typed.interference: press fit
typed.any: any fit
typed.both: hole and shaft
typed.none: nothing
typed.all: everything
typed.worst: worst case; maximum-minimum
typed.rss: statistical; probabilistic
typed.normal: Gaussian; normal law
typed.uniform: uniform law
typed.triangular: Simpson; triangular law
typed.exact: unrounded
typed.rounded: with rounding
typed.plus: looser
typed.minus: tighter
typed.actual: own tolerances
typed.table: handbook
typed.coaxiality: concentricity
typed.symmetry: symmetrical
typed.intersection: intersection of axes
typed.distance: distance between axes
typed.position: positional
typed.perpendicularity: squareness
typed.straightness: straightness of an axis
typed.good: acceptable
typed.sizes: measured sizes
typed.deviations: measured deviations
typed.line: curve
typed.points: dots
typed.step: by
typed.steps: working
typed.conclusion: result
typed.shares: share
typed.probable: probable limits
typed.grade: one grade
