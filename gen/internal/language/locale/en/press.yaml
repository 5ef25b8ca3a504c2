# The press directive.
press.title: A press fit for {size}
press.d: Diameter and length of the joint
press.l: Length of the joint
press.d1: Bore of the shaft, and outside of the hub
press.d2: Outside diameter of the hub
press.M: Torque and axial force
press.Fa: Axial force
press.f: Coefficient of friction
press.n: Safety required against slipping and yield
press.ny: Safety required against yield
press.E1: Young’s modulus of the shaft and the hub
press.E2: Young’s modulus of the hub
press.nu1: Poisson’s ratio of the shaft and the hub
press.nu2: Poisson’s ratio of the hub
press.sy1: Yield strength of the shaft and the hub
press.sy2: Yield strength of the hub
press.shear: Yield in shear as a share of that in tension
press.roughness: Rule for the loss to roughness
press.Rz1: Roughness of the shaft and the bore
press.Rz2: Roughness of the bore
press.Ra1: Roughness of the shaft and the bore
press.Ra2: Roughness of the bore
press.fit: Fit
press.fit.by_deviations: given by its deviations
press.fit.by_interference: given by its interference
press.found: Fit found by the search
press.fp: Friction in pressing
press.Sa: Clearance for assembly
press.alpha: Expansion of the hub, and temperature of the workshop
press.t0: Temperature of the workshop
press.heading.least: The least interference
press.heading.greatest: The greatest interference
press.heading.check: The fit at its two limits
press.heading.assembly: Pressing or shrinking
press.heading.compliance: Interference and pressure
press.F: Force that friction must resist
press.pmin: Least pressure
press.C1: Lamé’s coefficient of the shaft
press.C2: Lamé’s coefficient of the hub
press.c: Interference for each unit of pressure
press.u: Loss to roughness
press.u.textbooks: Loss to roughness, by the Soviet textbooks
press.u.former: Loss to roughness, by DIN 7190 before 2017
press.u.din: Loss to roughness, by DIN 7190-1:2017
press.u.ignored: Loss to roughness, left out
press.Nmin_allowed: Least interference allowed
press.pmax1: Pressure that the shaft bears
press.pmax2: Pressure that the hub bears
press.pmax: Greatest pressure
press.Nmax_allowed: Greatest interference allowed
press.ES: Hole
press.EI: Lower deviation of the hole
press.es: Shaft
press.ei: Lower deviation of the shaft
press.Nmin: Smallest interference
press.Nmax: Largest interference
press.p_loose: Pressure in the loosest joint
press.F_hold: Force at which it slips
press.M_hold: Torque at which it slips, with no axial force
press.n_slip: Safety against slipping
press.holds: The joint carries the load
press.p_tight: Pressure in the tightest joint
press.ny1: Safety of the shaft against yield
press.ny2: Safety of the hub against yield
press.elastic: Both parts have the safety required
press.Fp: Force of the press
press.t: Temperature of the hub
press.conclusion.good: '{name} suits: its interference, {Nmin} to {Nmax}, is within the {Nmin_allowed} to {Nmax_allowed} allowed. It needs a press of {Fp}, or the hub heated to {t}.'
press.conclusion.slips: '{name} is too loose: its smallest interference is {Nmin}, and the load needs {Nmin_allowed}.'
press.conclusion.yields: '{name} is too tight: its largest interference is {Nmax}, and the parts bear {Nmax_allowed}.'
press.conclusion.both: '{name} fails at both limits: its interference is {Nmin} to {Nmax}, where at least {Nmin_allowed} and at most {Nmax_allowed} are allowed.'
press.conclusion.none: No candidate keeps its interference between {Nmin_allowed} and {Nmax_allowed}. The nearest is {name}. Try finer grades, a longer joint or stronger parts.
press.conclusion.overloaded: 'No fit can serve: the load needs a pressure of {pmin}, and the parts bear only {pmax}. The joint must be larger or its parts stronger.'
press.conclusion.capacity: 'The joint has a pressure of at least {p_loose}, and slips at a force of {F_hold} or a torque of {M_hold}. It needs a press of {Fp}, or the hub heated to {t}.'
press.conclusion.unchecked: 'The joint has a pressure of at least {p_loose}, and slips at a force of {F_hold} or a torque of {M_hold}. It needs a press of {Fp}, or the hub heated to {t}. The strength of the parts is not checked.'
press.zones.caption: Tolerance zones of {name}
press.zones.alt: Tolerance zones of {name}. The hole runs from {EI} to {ES} about the zero line, the shaft from {ei} to {es}.
press.N: Interference
