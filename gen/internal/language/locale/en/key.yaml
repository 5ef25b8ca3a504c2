# The key directive.
key.title: 'Parallel key for a shaft of Ø{{ d | bare }}'
key.title.section: 'Parallel key {{ b | bare }}×{{ h | bare }}'
key.title.length: 'Parallel key {{ b | bare }}×{{ h | bare }}×{{ l | bare }}'
key.d: Diameter of the shaft
key.joint: Kind of joint
key.joint.free: free
key.joint.normal: normal
key.joint.close: close
key.key: Class of the key’s width
key.table.keys: ISO/R 773
key.table.joints: kind of joint
key.table.lengths: series of lengths
key.heading.sizes: The key and its slots
key.heading.shaft_slot: The key in the shaft
key.heading.hub_slot: The key in the hub
key.b: Width of the key
key.h: Height of the key
key.t1: Depth of the shaft’s slot
key.t2: Depth of the hub’s slot
key.a1: Shaft, measured to the slot’s floor
key.a2: Bore, measured to the slot’s floor
key.es: Deviations of the key’s width
key.ei: Lower deviation of the key’s width
key.keymax: Widest key
key.keymin: Narrowest key
key.shaft: Class of the shaft’s slot
key.ES_shaft: Deviations of the shaft’s slot
key.EI_shaft: Lower deviation of the shaft’s slot
key.shaftmax: Widest slot in the shaft
key.shaftmin: Narrowest slot in the shaft
key.Smax_shaft: Largest clearance in the shaft
key.Smin_shaft: Smallest clearance in the shaft
key.Nmax_shaft: Largest interference in the shaft
key.row.shaft: Slot in the shaft
key.zone.shaft: 'Shaft’s slot {shaft}'
key.hub: Class of the hub’s slot
key.ES_hub: Deviations of the hub’s slot
key.EI_hub: Lower deviation of the hub’s slot
key.hubmax: Widest slot in the hub
key.hubmin: Narrowest slot in the hub
key.Smax_hub: Largest clearance in the hub
key.Smin_hub: Smallest clearance in the hub
key.Nmax_hub: Largest interference in the hub
key.row.hub: Slot in the hub
key.zone.hub: 'Hub’s slot {hub}'
key.row.key: Key
key.zone.key: 'Key {key}'
key.results.caption: Widths of the key and its slots, mm
key.column.part: Part
key.column.size: Size
key.column.min: Smallest
key.column.max: Largest
key.conclusion.loose: 'The key is {{ b | bare }}×{{ h | bare }}, with the fits {shaft}/{key} in the shaft and {hub}/{key} in the hub. Neither slot grips it.'
key.conclusion.tight: 'The key is {{ b | bare }}×{{ h | bare }}, with the fits {shaft}/{key} in the shaft and {hub}/{key} in the hub. The interference can reach {Nmax_shaft} in the shaft and {Nmax_hub} in the hub.'
key.conclusion.mixed: 'The key is {{ b | bare }}×{{ h | bare }}, with the fits {shaft}/{key} in the shaft and {hub}/{key} in the hub. Only one of the slots can grip it.'
key.zones.caption: Tolerance zones of the key’s width and of its slots
key.zones.alt: 'The key’s zone runs from {ei} to {es}, that of the shaft’s slot from {EI_shaft} to {ES_shaft}, and that of the hub’s slot from {EI_hub} to {ES_hub}.'
key.l: Length of the key
key.form: Form of the ends
key.lmin: Shortest key of this section
key.lmax: Longest key of this section
key.b_usual: The standard gives this shaft another section
key.h_usual: Height of the standard’s key for this shaft
key.ES_depth: Upper deviation of both depths, the lower being 0
