# The sweep directive.
sweep.title: '{quantities} by {axes}'
sweep.value: Value
sweep.usual: usual process

sweep.axis.quantity: Quantity
sweep.axis.cases: Case
sweep.axis.fit: Fit
sweep.axis.size: Size
sweep.axis.alpha: Asymmetry coefficient
sweep.axis.errors: Part in error
sweep.axis.sign: Sign of the error
sweep.axis.method: Method
sweep.axis.alpha_hole: Asymmetry of the holes
sweep.axis.alpha_shaft: Asymmetry of the shafts
sweep.axis.form: Form level
sweep.axis.k: Process accuracy
sweep.axis.ksum: Relative dispersion
sweep.axis.tails: Extent of the tails
sweep.axis.js: Convention for js

sweep.errors.both: both parts
sweep.errors.hole: hole only
sweep.errors.shaft: shaft only
sweep.sign.plus: looser (+)
sweep.sign.minus: tighter (−)
sweep.method.centred: centred
sweep.method.shifted: shifted
sweep.form.none: no form errors
sweep.form.A: level A
sweep.form.B: level B
sweep.form.C: level C
sweep.tails.full: whole curve
sweep.tails.3sigma: to 3σ
sweep.tails.limits: to the limits
sweep.js.exact: js exact
sweep.js.rounded: js rounded

sweep.min: '{quantity}, the smallest value'
sweep.max: '{quantity}, the largest value'
sweep.change: '{quantity}, the largest change'
sweep.rise: '{quantity}, the largest rise in one step'
sweep.fall: '{quantity}, the largest fall in one step'
sweep.points: '{number} percentage points'
sweep.conclusion: '{symbol} runs from {min} for {least} to {max} for {most}.'
sweep.conclusion.same: '{symbol} is {min} throughout.'
sweep.conclusion.along: The {axis} alone changes it by up to {change}.

sweep.printed: The small figures under the computed values are those printed in the source ({counts}).
sweep.count.exact: 'exact: {count}'
sweep.count.rounded: 'within hand rounding: {count}'
sweep.count.carried: 'carried from an erratum, in italics: {count}'
sweep.count.erratum: 'errata, marked: {count}'
sweep.erratum: '{mark} Erratum. {reason}'

sweep.curves.branches: Each line has a branch for either sign of the error
sweep.curves.ends: from {from} to {to}
sweep.curves.alt: '{quantities}, drawn from {from} to {to}. The curves run as follows: {curves}.'
