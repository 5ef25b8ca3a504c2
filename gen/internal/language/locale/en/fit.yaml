# The fit directive.
fit.title: Fit {fit}
fit.heading.limits: Limit values
fit.heading.probable: Probable values
fit.heading.shares: Shares of assemblies
fit.hole.standard: Hole {class}, from {standard}
fit.shaft.standard: Shaft {class}, from {standard}
fit.hole.given: Deviations of the hole
fit.shaft.given: Deviations of the shaft
fit.D: Nominal size
fit.ES: Upper deviation of the hole
fit.EI: Lower deviation of the hole
fit.es: Upper deviation of the shaft
fit.ei: Lower deviation of the shaft
fit.alpha_hole: Asymmetry of the holes
fit.alpha_shaft: Asymmetry of the shafts
fit.f: Part of the tolerance left by form errors
fit.k: Process accuracy
fit.ksum: Relative dispersion
fit.Dmax: Largest hole
fit.Dmin: Smallest hole
fit.dmax: Largest shaft
fit.dmin: Smallest shaft
fit.TD: Tolerance of the hole
fit.Td: Tolerance of the shaft
fit.Smax: Largest clearance
fit.Smin: Smallest clearance
fit.Nmax: Largest interference
fit.Nmin: Smallest interference
fit.T: Tolerance of the fit
fit.Em: Middle of the hole’s zone
fit.em: Middle of the shaft’s zone
fit.Sm: Mean clearance
fit.Nm: Mean interference
fit.KS: Relative mean clearance
fit.KN: Relative mean interference
fit.sigmaD: Standard deviation of holes
fit.sigmad: Standard deviation of shafts
fit.sigma: Standard deviation of the fit
fit.t: Probable spread
fit.Spmax: Largest probable clearance
fit.Spmin: Smallest probable clearance
fit.Npmax: Largest probable interference
fit.Npmin: Smallest probable interference
fit.z: Zero clearance, standardised
fit.Phi: Area from the mean to zero
fit.Phi3: Area from the mean to 3σ
fit.PS: Share with clearance
fit.PN: Share with interference

fit.conclusion.clearance: '{fit} is a clearance fit: its limits allow a clearance from {Smin} to {Smax}, and the probable clearance is from {Spmin} to {Spmax}.'
fit.conclusion.interference: '{fit} is an interference fit: its limits allow an interference from {Nmin} to {Nmax}, and the probable interference is from {Npmin} to {Npmax}.'
fit.conclusion.transition: '{fit} is a transition fit: {PS} of assemblies have a clearance (the limit is {Smax}) and {PN} have an interference (the limit is {Nmax}).'
fit.conclusion.clearance.limits: '{fit} is a clearance fit, with a clearance from {Smin} to {Smax}.'
fit.conclusion.interference.limits: '{fit} is an interference fit, with an interference from {Nmin} to {Nmax}.'
fit.conclusion.transition.limits: '{fit} is a transition fit: an assembly may have a clearance of up to {Smax} or an interference of up to {Nmax}.'
fit.conclusion.clearance.mixed: '{fit} is a clearance fit ({Smin} to {Smax}), but this process makes parts outside their limits, so without inspection {PN} of assemblies would have an interference.'
fit.conclusion.interference.mixed: '{fit} is an interference fit ({Nmin} to {Nmax}), but this process makes parts outside their limits, so without inspection {PS} of assemblies would have a clearance.'

fit.zones.caption: Tolerance zones of {fit}
fit.zones.alt: Tolerance zones of {fit}. The hole runs from {EI} to {ES} about the zero line, the shaft from {ei} to {es}.
fit.parts.caption: Tolerance zones of {fit}, with the scatter of holes and shafts
fit.parts.alt: Tolerance zones of {fit}, each with its normal curve. The hole runs from {EI} to {ES}, the shaft from {ei} to {es}.
fit.curve.clearance.caption: Distribution of the clearance in {fit}
fit.curve.clearance.alt: A normal curve of the clearance, with mean {Sm} and standard deviation {sigma}; ±3σ spans {Spmin} to {Spmax}.
fit.curve.interference.caption: Distribution of the interference in {fit}
fit.curve.interference.alt: A normal curve of the interference, with mean {Nm} and standard deviation {sigma}; ±3σ spans {Npmin} to {Npmax}.
fit.curve.transition.caption: Distribution of clearance and interference in {fit}
fit.curve.transition.alt: A normal curve of the clearance, with mean {Sm} and standard deviation {sigma}. The area right of zero, {PS}, is clearance; the area left of it, {PN}, is interference.
