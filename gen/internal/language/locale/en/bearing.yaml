# The bearing directive, and bearing rings in other fits.
bearing.ring.hole: Bore of the bearing {class}, from ISO 492
bearing.ring.shaft: Outside of the bearing {class}, from ISO 492
bearing.title: Fits of the bearing {{ d | bare }}×{{ D | bare }}×{{ B | bare }}
bearing.title.number: 'Fits of the bearing {marking} ({{ d | bare }}×{{ D | bare }}×{{ B | bare }})'
bearing.d: Bore
bearing.D: Outside diameter
bearing.B: Width
bearing.type: Type
bearing.type.ball: ball
bearing.type.roller: cylindrical roller
bearing.class: Accuracy class
bearing.rotates: Ring that turns relative to the load
bearing.rotates.inner: inner
bearing.rotates.outer: outer
bearing.load: Equivalent load
bearing.rating: Dynamic load rating
bearing.heading.seats: Choice of the seats
bearing.heading.inner: Inner ring on the shaft
bearing.heading.outer: Outer ring in the housing
bearing.ratio: Relative load
bearing.duty: Duty
bearing.duty.assumed: Duty, taken without $P$ and $C$
bearing.duty.light: light
bearing.duty.normal: normal
bearing.duty.heavy: heavy
bearing.table.duties: duties
bearing.table.shafts: shaft seats
bearing.table.housings: housing seats
bearing.table.balls: GOST 8338, bearing
bearing.shaft: Class of the shaft
bearing.shaft.resting: Class of the shaft, for a ring at rest relative to the load
bearing.housing: Class of the housing
bearing.housing.resting: Class of the housing, for a ring at rest relative to the load
bearing.bore: Class of the bearing’s bore
bearing.outside: Class of the bearing’s outside
bearing.inner.deviations: Bore of the bearing, from ISO 492
bearing.outer.deviations: Outside of the bearing, from ISO 492
bearing.shaft.deviations: Deviations of the shaft
bearing.housing.deviations: Deviations of the housing
bearing.Smax_shaft: Largest clearance on the shaft
bearing.Smin_shaft: Smallest clearance on the shaft
bearing.Nmax_shaft: Largest interference on the shaft
bearing.Nmin_shaft: Smallest interference on the shaft
bearing.T_shaft: Tolerance of the fit on the shaft
bearing.kind_shaft: Kind of fit on the shaft
bearing.Smax_housing: Largest clearance in the housing
bearing.Smin_housing: Smallest clearance in the housing
bearing.Nmax_housing: Largest interference in the housing
bearing.Nmin_housing: Smallest interference in the housing
bearing.T_housing: Tolerance of the fit in the housing
bearing.kind_housing: Kind of fit in the housing
bearing.dmax: Largest shaft
bearing.dmin: Smallest shaft
bearing.Dmax: Largest bore of the housing
bearing.Dmin: Smallest bore of the housing
bearing.conclusion: 'On the shaft: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. In the housing: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}.'
bearing.conclusion.loose: 'On the shaft: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. In the housing: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}. The ring that turns relative to the load has a clearance on average, so it may creep on its seat.'
bearing.zones.caption: Tolerance zones of the bearing’s fits Ø{{ d | bare }} {bore}/{shaft} and Ø{{ D | bare }} {housing}/{outside}
bearing.zones.alt: Two fits. On the shaft, the bore {bore} runs from {EI_inner} to {ES_inner} and the shaft {shaft} from {ei_shaft} to {es_shaft}. The housing {housing} runs from {EI_housing} to {ES_housing}, and the outer ring {outside} from {ei_outer} to {es_outer}.
bearing.marking: Designation
bearing.number: Number by ISO

# How catalogues write the accuracy classes, and short names of the choices.
typed.0: P0; PN; normal
typed.6: P6
typed.5: P5
typed.4: P4
typed.roller: cylindrical
typed.inner: inner ring
typed.outer: outer ring
