# The dependent directive.
dependent.title.coaxiality: Dependent tolerance of coaxiality
dependent.title.symmetry: Dependent tolerance of symmetry
dependent.title.intersection: Dependent tolerance of the intersection of axes
dependent.title.distance: Dependent tolerance of the distance between axes
dependent.title.position: Dependent tolerance of position
dependent.title.perpendicularity: Dependent tolerance of perpendicularity
dependent.title.straightness: Dependent tolerance of the straightness of an axis
dependent.heading.shares: Shares of the batch

dependent.Tc.coaxiality: Coaxiality tolerance, diametral
dependent.Tc.symmetry: Symmetry tolerance, diametral
dependent.Tc.intersection: Tolerance of intersection, diametral
dependent.Tc.distance: Whole tolerance of the distance
dependent.Tc.position: Sum of the position tolerances, diametral
dependent.Tc.perpendicularity: Perpendicularity tolerance
dependent.Tc.straightness: Straightness tolerance
dependent.dL: Limit deviation of the distance, either way
dependent.T1: Size tolerances of the features
dependent.T2: Size tolerance of the second feature
dependent.T: Size tolerance available as a bonus
dependent.size1: Actual size and its maximum-material limit
dependent.size2: The same for the second feature
dependent.limit1: Maximum-material limit of the first feature
dependent.limit2: Maximum-material limit of the second feature
dependent.Z1: First size from its maximum-material limit
dependent.Z2: Second size from its maximum-material limit
dependent.Z: Size tolerance used by this part
dependent.Tdep: Dependent tolerance of this part
dependent.Tdepmax: Largest dependent tolerance
dependent.Rdep: Deviation allowed to this part, radial
dependent.Rdepmax: Largest allowed deviation, radial
dependent.Rdep.distance: Deviation allowed to this part, either way
dependent.Rdepmax.distance: Largest allowed deviation, either way
dependent.B: Largest bonus to the allowed deviation
dependent.P: Design factor
dependent.K: Process accuracy coefficient
dependent.K0: Process accuracy coefficient for a zero tolerance
dependent.L.radial: Deviation allowed with no bonus, radial
dependent.L.distance: Deviation allowed with no bonus, either way
dependent.L.whole: Deviation allowed with no bonus
dependent.deviation.radial: Measured deviation, radial
dependent.deviation.distance: Measured deviation from the nominal distance
dependent.deviation.whole: Measured deviation, as the whole width of its zone
dependent.omega.radial: Spread of the deviations, radial
dependent.omega.distance: Whole spread of the distance
dependent.omega.whole: Spread of the deviations
dependent.sigma.radial: Parameter of Rayleigh’s law
dependent.sigma.distance: Standard deviation of the distance
dependent.sigma.whole: Parameter of Rayleigh’s law
dependent.sigmab: Standard deviation of the bonus
dependent.Lm: Deviation allowed to the average part
dependent.s: Both scatters together
dependent.c: Correction for allowed deviations below zero, by numerical integration
dependent.good: Good with no bonus
dependent.accepted: Good with or without the bonus
dependent.extra: Good only by the bonus
dependent.scrap: Scrap
dependent.rework: Rework

dependent.verdict.good: good
dependent.verdict.extra: good by the bonus
dependent.verdict.rework: rework
dependent.verdict.scrap: scrap
dependent.what.radial: radial deviation
dependent.what.distance: deviation from the nominal distance
dependent.what.whole: deviation
dependent.conclusion.range: The tolerance grows from {Tc} at the maximum-material limits to {Tdepmax} at the least-material ones, which allows a {what} of {least} to {most}.
dependent.conclusion.part: This part’s tolerance is {Tdep}, of a possible {Tdepmax}, so its {what} may reach {own}.
dependent.conclusion.good: 'The part is good: its {what} of {deviation} is within the {least} allowed with no bonus.'
dependent.conclusion.extra: 'The part is good by the bonus: its {what} of {deviation} is past {least}, but within the {own} that its sizes allow.'
dependent.conclusion.rework: 'The part needs rework: its {what} of {deviation} is past the {own} that its sizes allow, but machining them towards their least-material limits would allow up to {most}.'
dependent.conclusion.scrap: 'The part is scrap: its {what} of {deviation} is past {most}, the most that any sizes allow.'
dependent.conclusion.shares: Of the batch, {good} is good with no bonus, {extra} is good by the bonus, {rework} needs rework and {scrap} is scrap.

dependent.model.coaxiality: 'The shares come from a reconstruction of handbook tables: Rayleigh’s law for the deviation and a normal law for the bonus.'
dependent.model.alike: The shares come from the model reconstructed for coaxiality, which is assumed to hold for this kind too; no printed values confirm that.
dependent.model.distance: 'The shares rest on an assumption that no printed values confirm: the distance is normal about its nominal value, with $\omega = 6\sigma$.'
dependent.model.position: The formula of the accuracy coefficient and Rayleigh’s law for the deviation are assumed by analogy with coaxiality; no printed values confirm them.
dependent.model.rayleigh: Rayleigh’s law for the deviation is assumed by analogy with coaxiality; no printed values confirm these shares.

dependent.axis.used: Size tolerance used
dependent.axis.radial: Radial deviation
dependent.axis.distance: Deviation, either way
dependent.axis.whole: Deviation
dependent.bonus.caption: The allowed deviation grows as the sizes leave their maximum-material limits
dependent.bonus.alt: The allowed {what} rises in a straight line from {least} to {most} as the used size tolerance goes from 0 to {T}. Parts under the line are good, those above it up to {most} need rework, and the rest are scrap.
dependent.curve.caption: The deviations of the batch; between the limits a part’s class depends on its sizes
dependent.curve.alt: The curve of the {what}. Up to {least} lies {good}, which is good. From there to {most}, {extra} is good by the bonus and {rework} needs rework. Beyond lies {scrap} of scrap.

dependent.table.good: Good
dependent.table.extra: Good parts, and parts good by the bonus, %
dependent.table.extra.head: Good by the bonus, at $P$
dependent.table.rework: Parts that need rework, %
dependent.table.rework.head: Rework, at $P$
dependent.table.scrap: Scrap, %
dependent.table.scrap.head: Scrap, at $P$
