# The interval directive.
interval.a: Ends of the interval
interval.b: Upper end
interval.z1: Lower end, standardised
interval.z2: Upper end, standardised
interval.Phi1: Area from the mean to the lower end
interval.Phi2: Area from the mean to the upper end
interval.P: Share in the interval

interval.normal.title: The normal law from $z$ = {from} to {to}
interval.normal.conclusion: '{P} of a normal population lies between $z$ = {from} and $z$ = {to}.'
interval.normal.caption: The area under the standard normal curve from {from} to {to}
interval.normal.alt: The standard normal curve, shaded from {from} to {to}. The shaded area is {P}.
interval.clearance.title: Clearances from {from} to {to} in {fit}
interval.clearance.conclusion: '{P} of {fit} assemblies have a clearance between {from} and {to}.'
interval.clearance.caption: Assemblies with a clearance from {from} to {to}
interval.clearance.alt: The normal curve of the clearance in {fit}, shaded from {from} to {to}. The shaded area is {P}.
interval.interference.title: Interferences from {from} to {to} in {fit}
interval.interference.conclusion: '{P} of {fit} assemblies have an interference between {from} and {to}.'
interval.interference.caption: Assemblies with an interference from {from} to {to}
interval.interference.alt: The normal curve of the interference in {fit}, shaded from {from} to {to}. The shaded area is {P}.
