# The thread directive.
thread.title: Thread {name}
thread.d: Nominal diameter
thread.P: Pitch
thread.P.given: Given pitch
thread.bolt_position: Position of the bolt’s zone
thread.bolt_grade2: Grade of the bolt’s pitch diameter
thread.bolt_grade: Grade of the bolt’s major diameter
thread.nut_position: Position of the nut’s zone
thread.nut_grade2: Grade of the nut’s pitch diameter
thread.nut_grade1: Grade of the nut’s minor diameter
thread.measured: Measured pitch diameter
thread.dP: Error of pitch over the length of engagement
thread.dalpha: Error of the flank angle
thread.dalpha_left: Error of the flank angle, left and right
thread.dalpha_right: Error of the right flank’s angle
thread.table.coarse: coarse, ISO 261
thread.table.standard: ISO 965-1
thread.heading.basic: Basic profile
thread.heading.bolt: Bolt
thread.heading.nut: Nut
thread.heading.pair: Clearances on the pitch diameter
thread.heading.inspection: The measured thread
thread.d2: Pitch diameter, to 0.001 mm
thread.d1: Minor diameter, to 0.001 mm
thread.es: Upper deviation of all diameters
thread.es_g: Upper deviation of the position g
thread.EI: Lower deviation of all diameters
thread.EI.mirrored: Lower deviation of all diameters; G mirrors g
thread.Td2: Tolerance of the pitch diameter
thread.TD2: Tolerance of the pitch diameter
thread.Td: Tolerance of the major diameter
thread.TD1: Tolerance of the minor diameter
thread.dmax: Largest major diameter
thread.dmin: Smallest major diameter
thread.d2max: Largest pitch diameter
thread.d2min: Smallest pitch diameter
thread.d1max: Largest minor diameter
thread.Dmin: Smallest major diameter
thread.D2min: Smallest pitch diameter
thread.D2max: Largest pitch diameter
thread.D1min: Smallest minor diameter
thread.D1max: Largest minor diameter
thread.Smax: Largest clearance
thread.Smin: Smallest clearance
thread.angle: Mean size of the flank angles’ errors
thread.fP: Diameter taken by the error of pitch
thread.falpha: Diameter taken by the error of angle
thread.virtual: Virtual pitch diameter
thread.assembles: It screws together with any good mate
thread.strong: Its ridges are thick enough
thread.verdict: Verdict
thread.verdict.good: good
thread.verdict.rework: rework
thread.verdict.scrap: scrap
thread.results.caption: Diameters of {name}, mm
thread.column.diameter: Diameter
thread.column.basic: Basic
thread.column.largest: Largest
thread.column.smallest: Smallest
thread.row.d: Bolt, $d$
thread.row.d2: Bolt, $d_2$
thread.row.d1: Bolt, $d_1$
thread.row.D: Nut, $D$
thread.row.D2: Nut, $D_2$
thread.row.D1: Nut, $D_1$
thread.conclusion.bolt: A bolt {name} has a pitch diameter from {d2min} to {d2max} and a major diameter from {dmin} to {dmax}.
thread.conclusion.nut: A nut {name} has a pitch diameter from {D2min} to {D2max} and a minor diameter from {D1min} to {D1max}.
thread.conclusion.pair: The pair {name} has a clearance from {Smin} to {Smax} on the pitch diameter.
thread.conclusion.good: 'The pitch diameter is good: both the measured {measured} and the virtual {virtual} are within the limits of {name}.'
thread.conclusion.rework: 'The thread is rejected: with a virtual pitch diameter of {virtual} it may not screw together. It has metal to spare, so recutting may save it.'
thread.conclusion.scrap: 'The thread is scrap: a measured pitch diameter of {measured} leaves its ridges too thin.'
thread.zones.size: Ø{d2}
thread.zones.errors: errors
thread.zones.caption: The zone of the pitch diameter of {name}. Errors of pitch and angle take the measured {measured} to the virtual {virtual}
thread.zones.alt: The tolerance zone of the pitch diameter of {name}, beside a bar from the measured {measured} to the virtual {virtual}.
thread.profile.caption: Tolerance zones of {name} about the basic profile (thick line). Sizes are in mm. The zones are magnified, and each side of the thread has half of a deviation
thread.profile.alt: The basic profile of {name} with its limit diameters. A bolt’s zone runs along the profile on the side of the axis, and a nut’s on the other side.
