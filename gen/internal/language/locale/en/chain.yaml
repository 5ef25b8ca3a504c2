# The chain directive.
chain.title: 'Checking task: the closing link of a dimension chain'
chain.title.inverse: 'Design task: the tolerances of the links of a dimension chain'
chain.heading.worst: Worst case
chain.heading.rss: Root sum of squares
chain.heading.check.worst: Check by worst case
chain.heading.check.rss: Check by root sum of squares
chain.heading.outside: Share outside the required limits
chain.heading.grade: One grade for the links
chain.heading.adjust: The adjusting link
chain.link.increasing: Increasing link
chain.link.decreasing: Decreasing link
chain.link.increasing.class: Increasing link, {class}
chain.link.decreasing.class: Decreasing link, {class}
chain.surface.hole: internal
chain.surface.shaft: external
chain.surface.other: a step or distance
chain.link.chosen: '{link} gets {class}'
chain.link.ES: Upper deviation of {link}
chain.link.EI: Lower deviation of {link}
chain.link.T: Tolerance of {link}
chain.link.Em: Middle of the zone of {link}
chain.link.i: Tolerance unit of {link}
chain.link.part: Contribution of {link} to the tolerance
chain.link.rsspart: Contribution of {link} to the variance
chain.nominal: Nominal closing link
chain.upper: Upper deviation of the closing link
chain.lower: Lower deviation of the closing link
chain.T: Tolerance of the closing link
chain.max: Largest closing link
chain.min: Smallest closing link
chain.Em: Middle of the closing link’s zone
chain.mean: Mean closing link
chain.Trss: Probable tolerance
chain.rssmax: Largest probable closing link
chain.rssmin: Smallest probable closing link
chain.sigma: Standard deviation
chain.reqmin: Required closing link
chain.reqmax: Largest closing link allowed
chain.requpper: Required upper deviation, {difference}
chain.reqlower: Required lower deviation, {difference}
chain.Treq: Required tolerance
chain.Emreq: Middle of the required zone
chain.units: Number of tolerance units
chain.grade: Coarsest grade with no more units
chain.grade.given: Grade chosen
chain.meets: Within the required limits
chain.rssmeets: Within the required limits
chain.z1: Lower limit, standardised
chain.z2: Upper limit, standardised
chain.below: Share too small
chain.above: Share too large
chain.outside: Share outside the limits

chain.conclusion: The closing link lies between {min} and {max} in the worst case, and between {rssmin} and {rssmax} by root sum of squares.
chain.conclusion.inverse: The common grade is IT{grade}, and the adjusting link {link} = {size} gets the deviations {upper} and {lower}.
chain.conclusion.meets: Any parts within their tolerances give the required {reqmin} to {reqmax}.
chain.conclusion.rssmeets: 'The required {reqmin} to {reqmax} is met only in probability: {outside} of assemblies are expected outside it.'
chain.conclusion.fails: 'Neither range keeps within the required {reqmin} to {reqmax}: {outside} of assemblies are expected outside it.'

chain.links.caption: The links (deviations and tolerances in µm) and their contributions to the closing link
chain.links.link: Link
chain.links.size: Size, mm
chain.links.upper: '$\mathit{ES}$'
chain.links.lower: '$\mathit{EI}$'
chain.links.middle: '$\mathit{Em}$'
chain.links.tolerance: '$T$'
chain.links.part: Of the tolerance, %
chain.links.rsspart: Of the variance, %
chain.diagram.caption: 'The chain, in mm: increasing links point right, decreasing links left'
chain.diagram.alt: 'A closed loop of dimensions. Increasing links: {increasing}. Decreasing links: {decreasing}. The closing link is {nominal}.'
chain.axis: Closing link
chain.curve.caption: Distribution of the closing link, with the required limits
chain.curve.alt: A normal curve with mean {mean} and standard deviation {sigma}. Its area below {reqmin} is {below}, and above {reqmax} it is {above}.

chain.t: Risk coefficient
chain.risk: Risk of passing the probable limits
chain.lambda2_normal: Relative scatter, normal law
chain.lambda2_simpson: Relative scatter, Simpson’s law
chain.lambda2_uniform: Relative scatter, uniform law
chain.law.normal: normal
chain.law.triangular: Simpson’s
chain.law.uniform: uniform
chain.links.law: Law
chain.link.xi: Transfer ratio of {link}
chain.links.xi: '$\xi$'
chain.projected.caption: 'The chain, in mm, with each link times its transfer ratio: increasing links point right, decreasing links left'
chain.projected.alt: 'A closed loop of dimensions, each times its transfer ratio. Increasing links: {increasing}. Decreasing links: {decreasing}. The closing link is {nominal}.'
chain.caution.flat: With so few links that matter, and not all of them normal, the closing link is not quite normal, so the risk and the shares are only estimates.
chain.caution.wider: 'The probable range comes out wider than the worst case, which parts within their tolerances cannot exceed: the normal law does not hold that far out, so use the worst case.'

typed.equal: equal tolerances
chain.heading.equal: One tolerance for the links
chain.Tequal: Common tolerance, rounded down
chain.link.placed: Deviations of {link}
chain.conclusion.shared: The common tolerance is {Tequal}, and the adjusting link {link} = {size} gets the deviations {upper} and {lower}.

chain.reqmin.alone: Smallest closing link allowed
chain.Tsum: Scatter that the links give together
chain.conclusion.moved: The adjusting link {link} = {size} keeps its tolerance and gets the deviations {upper} and {lower}.
chain.oneside.reqmin: at least {reqmin}
chain.oneside.reqmax: at most {reqmax}
chain.oneside.meets: Any parts within their tolerances give {limit}, as required.
chain.oneside.rssmeets: 'The requirement of {limit} is met only in probability: {outside} are expected to miss it.'
chain.oneside.fails: 'Neither range meets the requirement of {limit}: {outside} are expected to miss it.'
chain.tail.caption: Distribution of the closing link, with the required limit
chain.tail.alt: A normal curve with mean {mean} and standard deviation {sigma}. The closing link must be {limit}; the area beyond that is {outside}.

chain.title.compensator: 'Design task: the compensator of a dimension chain'
chain.heading.compensator: The compensator
chain.compensation: Range of compensation
chain.compmean: Mean size of the compensator
chain.compmin: Smallest size needed
chain.compmax: Largest size needed
chain.step: Step between sizes
chain.steps: Number of sizes in the set
chain.comp: Size {step} of the compensator
chain.gapmin: Smallest gap that size {step} serves
chain.gapmax: Largest gap that size {step} serves
chain.set.caption: The set of compensators {link}, mm, and the closing link, measured without a compensator, that each serves
chain.set.overlap: (a minus means that the other parts overlap)
chain.set.number: No.
chain.set.comp: Size
chain.set.gapmin: Measured, from
chain.set.gapmax: Measured, to
chain.compensator.range: To keep the closing link from {reqmin} to {reqmax}, the compensator {link} must take up {compensation}, with sizes from {compmin} to {compmax}.
chain.compensator.either: Either choose it from a set of {steps} sizes, {step} apart, or make it at {compmax} and fit it.
chain.compensator.fitted: 'Its own tolerance takes all that is allowed, so no set of sizes will do: make it at {compmax} and fit it.'
chain.compensator.needless: 'Nothing needs compensating: one size of {link}, {compmin}, keeps the closing link from {reqmin} to {reqmax}.'
chain.compensator.probable: This covers the probable scatter of the other links, so a few assemblies will fall beyond it.

chain.heading.simulation: Check by simulation
chain.draws: Assemblies of random links
chain.simmean: Mean closing link found
chain.simsigma: Standard deviation found
chain.Tsim: Probable tolerance found
chain.nbeyond: Assemblies beyond the probable limits
chain.simbeyond: Share beyond the probable limits
chain.noutside: Assemblies outside the required limits
chain.simoutside: Share found outside the required limits
chain.simulation.found: The simulation gives a probable tolerance of {Tsim}, and the formula {Trss}. Beyond the probable limits lie {simbeyond} of the assemblies, where the normal law has {risk}.
chain.simulation.agrees: Chance can explain the difference.
chain.simulation.flat: 'The shares differ by more than chance explains: variances add under any law, but the sum of a few uniform or triangular links is not normal.'
chain.simulation.chance: Chance very seldom gives so large a difference; repeat the run with another seed.
chain.histogram.caption: The simulated closing links, the normal law and the probable limits
chain.histogram.alt: A histogram of {draws} closing links under a normal curve. Beyond the probable limits, {rssmin} and {rssmax}, lie {simbeyond} of them.
