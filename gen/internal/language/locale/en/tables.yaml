# The page of tables.
tables.title: Tables
tables.intro: 'These tables are made from the same data as the worked examples. A size on the border of two ranges belongs to the lower one: 30 mm is in “over 18 to 30”. A dash means that the table has no value.'
tables.link: table
tables.link.named: 'table: {name}'
tables.link.beyond: beyond the table
tables.any: any
tables.range.over: over {lower}
tables.range.from: from {lower}
tables.range.upto: up to {upper}
tables.range.below: below {upper}
tables.range.over.upto: over {lower} to {upper}
tables.range.from.upto: from {lower} to {upper}
tables.range.over.below: over {lower}, below {upper}
tables.range.from.below: from {lower}, below {upper}
tables.column.range: Range
tables.column.size: Nominal size
tables.column.grade: Grade
tables.column.grade-size: Grade; size, mm
tables.column.thread-grade: Grade {grade}
tables.column.other-grades: others
tables.column.basic: Basic class
tables.column.preferred: First choice
tables.column.others: Others
tables.column.duty: Duty
tables.column.type-duty: Type, duty
tables.column.ordinary: Classes 0, 6
tables.column.precise: Classes 5, 4
tables.column.number: Number
tables.column.joint: Joint
tables.column.shaft-slot: Shaft’s slot
tables.column.hub-slot: Hub’s slot
tables.column.series: Series
tables.source.iso286: ISO 286, from public transcriptions; not compared with the standard itself.
tables.source.fits: ISO 286-1:2010, from public transcriptions; the first choices rest on one of them.
tables.source.unit: Computed by the formula of ISO 286.
tables.source.computed: Computed from the normal law.
tables.source.rings: ISO 492 and GOST 520, from a scan of GOST 520-2011 and makers’ catalogues.
tables.source.seats: From the catalogues of URB, KINEX, EPK and SKF, which differ in places.
tables.source.balls: GOST 8338-75, from a scan; the sizes agree with makers’ catalogues.
tables.source.keys: ISO/R 773 and DIN 6885-1, from public transcriptions.
tables.source.splines: ISO 14 and GOST 1139, from public transcriptions.
tables.source.pitches: ISO 261, from public transcriptions.
tables.source.threads: ISO 965-1, from public transcriptions.
tables.source.gauges: GOST 24853, from public transcriptions; grades 8 to 16 rest on one of them.
tables.tolerances.group: Standard tolerances
tables.tolerances.intro: Grades 14 to 18 are not used for sizes up to 1 mm.
tables.grades: Grades 5 to 14, µm
tables.other-grades: The finest and the coarsest grades, µm
tables.limits.group: Limit deviations
tables.limits.intro: The upper deviation stands above the lower one. For a class that is not here, use the fundamental deviations. The letters A, B, a and b are not used for sizes up to 1 mm.
tables.limits.hole: Holes {letters}, µm
tables.limits.shaft: Shafts {letters}, µm
tables.js.note: 'JS and js are ±IT/2, as in ISO 286:2010. In grades 7 to 11, GOST 25347-82 first lowers an odd IT to the even number below: ±10.5 becomes ±10.'
tables.fundamental.group: Fundamental deviations
tables.fundamental.intro: 'The letter of a class gives one deviation. The other lies one standard tolerance IT from it. JS and js need no table: their deviations are ±IT/2.'
tables.shafts-es: 'Shafts a–h: upper deviation es, µm'
tables.shafts-es.note: The lower deviation is $ei = es - \mathrm{IT}$.
tables.shafts-ei: 'Shafts j–p: lower deviation ei, µm'
tables.shafts-ei.note: The upper deviation is $es = ei + \mathrm{IT}$.
tables.shafts-ei-r: 'Shafts r–zc: lower deviation ei, µm'
tables.shafts-ei-r.note: The upper deviation is $es = ei + \mathrm{IT}$.
tables.holes-ei: 'Holes A–H: lower deviation EI, µm'
tables.holes-ei.note: The upper deviation is $ES = EI + \mathrm{IT}$.
tables.holes-es: 'Holes J–N: upper deviation ES, µm'
tables.holes-es.note: 'Take Δ from its table below. The lower deviation is $EI = ES - \mathrm{IT}$. One exception: M6 over 250 to 315 mm has ES = −9 µm.'
tables.holes-es-p: 'Holes P–ZC: upper deviation ES, µm'
tables.holes-es-p.note: These values are for grade 8 and coarser. In grade 7 and finer, add Δ from the next table. The lower deviation is $EI = ES - \mathrm{IT}$.
tables.delta: The correction Δ, µm
tables.delta.note: It is added to ES of the holes K, M and N up to grade 8, and P to ZC up to grade 7. Over 500 mm there is none.
tables.fits.group: Recommended fits
tables.hole-basis: Hole-basis system
tables.shaft-basis: Shaft-basis system
tables.chains.group: Dimension chains
tables.unit: Tolerance unit
tables.unit.note: $i = 0.45\sqrt[3]{D} + 0.001D$, and over 500 mm $0.004D + 2.1$. Here $D$ is the geometric mean of the ends of the range; the first range counts from 1 mm.
tables.units: Tolerance units in each grade
tables.probability.group: The normal law
tables.laplace: Laplace’s function Φ(z)
tables.laplace.note: $\Phi(z)$ is the area under the normal curve from 0 to $z$, and $\Phi(-z) = -\Phi(z)$. The row gives the tenths of $z$ and the column its hundredths. Past the last row, take 0.5.
tables.bearing.group: Rolling bearings
tables.inner-rings: Bore of the inner ring, µm
tables.inner-rings.note: The digit after L is the class of the bearing. The upper deviation stands above the lower one.
tables.outer-rings: Outside of the outer ring, µm
tables.bearing-duties: Duty
tables.bearing-duties.note: $P$ is the load and $C$ the dynamic load rating.
tables.bearing-shafts: Seats on the shaft
tables.bearing-shafts.note: For an inner ring that turns against the load. If it rests, the shaft is g6, or g5 in classes 5 and 4.
tables.bearing-housings: Seats in the housing
tables.bearing-housings.note: For an outer ring that turns against the load. If it rests, the housing is H7, or H6 in classes 5 and 4.
tables.bearing-balls: Radial ball bearings
tables.bearing-balls.note: $d$ is the bore, $D$ the outside diameter, $B$ the width and $C$ the dynamic load rating. GOST calls 6005 and 6205 the bearings 105 and 205. Makers rate the same bearing differently, so where an exercise gives its own $C$, use that.
tables.key.group: Parallel keys
tables.keys: Section of the key
tables.keys.note: $d$ is the diameter of the shaft; $b$ and $h$ are the width and the height of the key.
tables.key-sections: Depths of the slots
tables.key-sections.note: $t_1$ is the depth in the shaft and $t_2$ in the hub. $ES_t$ is the upper deviation of both, the lower being 0. The key is from $l_{\min}$ to $l_{\max}$ long. Only values that two sources confirm are given; a dash stands for the others.
tables.key-lengths: Lengths of keys, mm
tables.key-joints: Classes of the slots’ widths
tables.key-joints.note: The width of the key itself is h9.
tables.spline.group: Splines
tables.splines: Straight-sided splines
tables.splines.note: $z$ is the number of teeth and $b$ their width; $d$ and $D$ are the inner and the outer diameter. $d_1$ is the least inner diameter of a shaft that is not centred on it.
tables.thread.group: Metric threads
tables.thread.intro: $d$ or $D$ is the nominal diameter and $P$ the pitch. In the tables of tolerances, each column is a grade.
tables.thread-coarse-pitch: Coarse pitches
tables.thread-deviations: Upper deviation es of a bolt, µm
tables.thread-deviations.note: The position h has $es = 0$. A nut H has $EI = 0$, and a nut G has the value of g with a plus.
tables.thread-bolt-crest: 'Bolt: tolerance of the major diameter, µm'
tables.thread-bolt-crest.note: $T_d$ by pitch and grade.
tables.thread-bolt-flanks: 'Bolt: tolerance of the pitch diameter, µm'
tables.thread-bolt-flanks.note: $T_{d2}$ by nominal diameter, pitch and grade.
tables.thread-nut-crest: 'Nut: tolerance of the minor diameter, µm'
tables.thread-nut-crest.note: $T_{D1}$ by pitch and grade.
tables.thread-nut-flanks: 'Nut: tolerance of the pitch diameter, µm'
tables.thread-nut-flanks.note: $T_{D2}$ by nominal diameter, pitch and grade.
tables.gauge.group: Limit gauges
tables.gauges: Offsets and tolerances of gauges
tables.gauges.note: For a plug, $Z$ is the offset of a new GO gauge, $Y$ the wear allowed past the limit, $\alpha$ the safety margin and $H$ the tolerance. The index 1 marks those of a snap, and $H_p$ is the tolerance of its check gauges.
tables.own.group: Tables of this course
