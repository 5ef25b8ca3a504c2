# The groups directive.
groups.title: Selective assembly of {fit}
groups.heading.limits: Limits within the groups
groups.heading.shares: Parts without a mate
groups.n: Number of groups
groups.TDg: Group tolerance of the hole
groups.Tdg: Group tolerance of the shaft
groups.one: '{quantity}, group {group}'
groups.Sgmax: Largest clearance in any group
groups.Sgmin: Smallest clearance in any group
groups.Ngmax: Largest interference in any group
groups.Ngmin: Smallest interference in any group
groups.Tg: Tolerance of the fit after sorting
groups.muD: Mean deviation of holes
groups.mud: Mean deviation of shafts
groups.PD: Share of holes in group {group}
groups.Pd: Share of shafts in group {group}
groups.outD: Holes outside their tolerance
groups.outd: Shafts outside their tolerance
groups.rejected: Share of all parts rejected
groups.unmatched: Share of all parts that are good but have no mate
groups.mated: Share of all parts that are assembled

groups.conclusion.clearance: After sorting, the clearance is from {Sgmin} to {Sgmax}, where {fit} alone allows {Smin} to {Smax}.
groups.conclusion.interference: After sorting, the interference is from {Ngmin} to {Ngmax}, where {fit} alone allows {Nmin} to {Nmax}.
groups.conclusion.transition: After sorting, the clearance (+) or interference (−) is from {Sgmin} to {Sgmax}, where {fit} alone allows {Smin} to {Smax}.
groups.conclusion.matched: In a long run every good part finds a mate; {rejected} of the parts are rejected as outside their tolerance.
groups.conclusion.unmatched: In a long run {unmatched} of the parts are good but find no mate, and another {rejected} are rejected as outside their tolerance.

groups.groups.caption: Limits of the groups, µm
groups.shares.caption: How the parts that are made fall into the groups
groups.column.group: Group
groups.column.EI: '$\mathit{EI}$'
groups.column.ES: '$\mathit{ES}$'
groups.column.ei: '$\mathit{ei}$'
groups.column.es: '$\mathit{es}$'
groups.column.Smin: '$S_{\min}$'
groups.column.Smax: '$S_{\max}$'
groups.column.Nmin: '$N_{\min}$'
groups.column.Nmax: '$N_{\max}$'
groups.column.PD: Holes, %
groups.column.Pd: Shafts, %
groups.diagram.caption: Size groups of {fit}
groups.diagram.alt: The tolerance zones of {fit}, each cut into groups numbered upwards from 1 to {n}. Holes and shafts of the same number are joined.

groups.heading.count: How many groups
groups.reqmin.S: Smallest clearance allowed
groups.reqmax.S: Largest clearance allowed
groups.reqmin.N: Smallest interference allowed
groups.reqmax.N: Largest interference allowed
groups.Treq: Tolerance of the fit allowed after sorting
groups.Tless: The smaller of the two tolerances
groups.nmin: Groups that the lower limit needs
groups.nmax: Groups that the upper limit needs
groups.nT: Groups that the tolerance needs
groups.conclusion.count: The requirement needs {n} groups.
groups.conclusion.needless: '{fit} meets the requirement without sorting.'
