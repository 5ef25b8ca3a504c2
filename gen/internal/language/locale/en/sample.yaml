# The sample directive.
sample.title: Measured sizes of {name}
sample.heading.process: Setting and scatter of the process
sample.heading.outside: Parts outside the limits
sample.heading.normality: Anderson–Darling test of normality
sample.n: Number of parts measured
sample.smallest: Extreme sizes
sample.largest: Largest size measured
sample.readings: 'The measured deviations $e_i$ in ascending order, µm: {list}.'
sample.resolution: Step of the readings
sample.Em: Mean deviation, $\sum e_i / n$
sample.sigma: Standard deviation, with the divisor $n - 1$
sample.mean: Mean size
sample.middle: Middle of the zone
sample.alpha: Observed asymmetry
sample.k: Observed process accuracy
sample.Cp: Capability of the scatter alone
sample.Cpk: Capability as the process is set
sample.z1: Lower limit, standardised
sample.z2: Upper limit, standardised
sample.below: Expected share too small
sample.above: Expected share too large
sample.outside: Expected share outside
sample.beyond: Measured parts outside
sample.observed: Observed share outside
sample.A2: Distance from the fitted law
sample.Astar: Corrected for the sample’s size
sample.p: p-value

sample.normality.consistent: consistent with a normal law
sample.normality.rejected: not normal
sample.normality.few: too few sizes to test
sample.normality.coarse: readings too coarse to test
sample.test.consistent: As $p$ is not below 0.05, the sizes do not contradict a normal law. That does not prove it, least of all in the far tails.
sample.test.weak: As $p$ is not below 0.05, the sizes do not contradict a normal law; but with so few of them the test notices only gross departures.
sample.test.rejected: As $p$ is below 0.05, the sizes are unlikely to come from one normal law. Look for mixed batches, tool wear, sorting or a wrong reading.
sample.test.few: 'Normality was not tested: that takes at least 8 sizes.'
sample.test.coarse: 'Normality was not tested: the readings go in steps of {resolution}, more than their standard deviation, which is itself doubtful. Use a finer instrument.'
sample.conclusion: The mean size is {mean} and the standard deviation {sigma}, so $C_p$ = {Cp} and $C_{pk}$ = {Cpk}. The sample has {beyond} of its {n} parts outside the limits; a normal law predicts {outside}.
sample.conclusion.rejected: The sizes fail the test of normality, so do not rely on that prediction or on the indices.

sample.axis.deviation: Deviation from the nominal size
sample.axis.count: Parts
sample.histogram.caption: Histogram of the measured {name}, with the fitted normal curve and the limits
sample.histogram.alt: 'A histogram of {n} deviations under a normal curve with mean {Em} and standard deviation {sigma}. The limits are at {lower} and {upper}; parts outside them: {beyond}.'

sample.classes.caption: Measured sizes by class
sample.column.size: Size
sample.column.class: Class of sizes
sample.column.middle: Middle
sample.column.count: Parts
sample.classes.middles: Each part counts as the middle of its class.
sample.classes.unequal: The classes differ in width, so the histogram shows parts per width of the narrowest.
sample.classes.smallest: Outer borders of the classes
sample.classes.resolution: Width of a class, at most
sample.test.wide: 'Normality was not tested: a class is {resolution} wide, more than the standard deviation, which is itself doubtful. Use narrower classes.'
