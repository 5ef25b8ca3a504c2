# The simulate directive.
simulate.title: Simulated assembly of {fit}
simulate.heading.count: Result of the run
simulate.heading.compare: Comparison with the normal law
simulate.law.normal: Holes and shafts are drawn from their normal laws (seed {seed}).
simulate.law.uniform: Holes and shafts are drawn from uniform laws that span $\pm 3\sigma_D$ and $\pm 3\sigma_d$ about their means (seed {seed}).
simulate.law.triangular: Holes and shafts are drawn from triangular laws that span $\pm 3\sigma_D$ and $\pm 3\sigma_d$ about their means (seed {seed}).
simulate.narrowed: The scatter of each part is divided by $K_\Sigma$, so the run assumes that coefficient and does not test it.
simulate.screened: A part outside its limits is scrapped and replaced.
simulate.n: Assemblies made
simulate.scrappedD: Holes scrapped
simulate.scrappedd: Shafts scrapped
simulate.scrapD: Share of holes scrapped
simulate.scrapd: Share of shafts scrapped
simulate.nS: Assemblies with clearance
simulate.PS: Share with clearance
simulate.PN: Share with interference
simulate.se: Standard error of either share
simulate.mean: Mean of the clearances found
simulate.s: Their standard deviation
simulate.analytic: Share with clearance by the whole normal curve
simulate.se0: Standard error to be expected
simulate.deviation: Difference, in standard errors
simulate.agrees: Agreement

simulate.found: Of {n} simulated assemblies, {PS} have a clearance, with a standard error of {se}.
simulate.found.alike: Of {n} simulated assemblies, {PS} have a clearance; the other outcome is too rare to show in a run of this length.
simulate.conclusion.normal: The normal law gives {analytic}, which is {distance} standard errors away.
simulate.conclusion.other: Normal sizes without inspection would give {analytic}.

simulate.legend.curve: normal law
simulate.histogram.caption: Simulated clearances of {fit} (bars) and the normal law (curve)
simulate.histogram.alt: A histogram of {n} clearances with mean {mean} and standard deviation {s}; {PS} of them lie right of zero. The normal curve over it has mean {Sm} and standard deviation {sigma}.
