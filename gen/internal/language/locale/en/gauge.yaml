# The gauge directive.
gauge.title.plug: 'Plug gauge for the hole Ø{{ d | bare }} {class}'
gauge.title.snap: 'Snap gauge for the shaft Ø{{ d | bare }} {class}'
gauge.title.fit: 'Plug and snap gauges for the fit Ø{{ d | bare }} {fit}'
gauge.d: Nominal size
gauge.class: Tolerance class
gauge.table.gauges: GOST 24853
gauge.upper: Deviations of the part
gauge.lower: Lower deviation of the part
gauge.max: Largest size of the part
gauge.min: Smallest size of the part
gauge.Z: Offset of a new GO gauge
gauge.Y: Wear allowed past the limit
gauge.alpha: Safety margin for large sizes
gauge.H: Tolerance of the gauge
gauge.Hp: Tolerance of a check gauge
gauge.heading.plug: The plug
gauge.heading.snap: The snap
gauge.heading.control: Check gauges for the snap
gauge.gomax: New GO gauge, largest
gauge.gomin: New GO gauge, smallest
gauge.worn: GO gauge, worn out
gauge.nogomax: NOT GO gauge, largest
gauge.nogomin: NOT GO gauge, smallest
gauge.go: GO size on the drawing
gauge.nogo: NOT GO size on the drawing
gauge.checkgomax: Check for GO, largest
gauge.checkgomin: Check for GO, smallest
gauge.checknogomax: Check for NOT GO, largest
gauge.checknogomin: Check for NOT GO, smallest
gauge.checkwornmax: Check for wear, largest
gauge.checkwornmin: Check for wear, smallest
gauge.name.go: GO
gauge.name.nogo: NOT GO
gauge.name.worn: worn
gauge.name.checkgo: C-GO
gauge.name.checknogo: C-NG
gauge.name.checkworn: C-W
gauge.name.part: Part
gauge.results.caption: 'Sizes of the gauges for Ø{{ d | bare }} {class}, mm'
gauge.results.caption.fit: 'Sizes of the gauges for Ø{{ d | bare }} {fit}, mm'
gauge.column.gauge: Gauge
gauge.column.drawing: On the drawing
gauge.column.min: Smallest
gauge.column.max: Largest
gauge.conclusion.plug: 'A hole is good if the GO end enters it and the NOT GO end does not. The GO end is withdrawn when it has worn down to {worn}.'
gauge.conclusion.snap: 'A shaft is good if the GO side passes over it and the NOT GO side does not. The snap is withdrawn when its GO side has worn open to {worn}.'
gauge.conclusion.fit: 'A part is good if its GO gauge passes and its NOT GO gauge does not. The GO plug is withdrawn when it has worn down to {worn_hole}, and the snap when its GO side has worn open to {worn_shaft}.'
gauge.zones.caption: 'Tolerance zones of Ø{{ d | bare }} {class} and its gauges'
gauge.zones.caption.fit: 'Tolerance zones of Ø{{ d | bare }} {fit} and its gauges'
gauge.zones.alt: 'The part’s zone runs from {min} to {max}. A new GO gauge lies from {gomin} to {gomax} and may wear to {worn}; NOT GO lies from {nogomin} to {nogomax}.'
gauge.zones.alt.fit: 'The hole runs from {min_hole} to {max_hole}, and its new GO plug from {gomin_hole} to {gomax_hole}. The shaft runs from {min_shaft} to {max_shaft}, and its new GO snap from {gomin_shaft} to {gomax_shaft}.'
gauge.fit: Fit
gauge.surface: Part to be checked
gauge.row.plug_go: Plug, GO
gauge.row.plug_nogo: Plug, NOT GO
gauge.row.snap_go: Snap, GO
gauge.row.snap_nogo: Snap, NOT GO
