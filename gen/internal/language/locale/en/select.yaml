# The select directive.
select.title: Choosing a fit for {size}
select.runout: Radial runout allowed
select.K: Safety factor
select.Sallowed: Largest clearance allowed
select.qualified: Number of fits that qualify
select.none: none
select.conditions: A fit qualifies if {conditions}.
select.heading.chosen: The recommended fit

select.caption.hole: The standard’s hole-basis {fits} at {size}
select.caption.shaft: The standard’s shaft-basis {fits} at {size}
select.caption.listed: Candidate {fits} at {size}
select.fits.any: fits
select.fits.clearance: clearance fits
select.fits.transition: transition fits
select.fits.interference: interference fits
select.column.fit: Fit
select.column.verdict: Verdict
select.column.reason: Remark
select.pass: passes
select.fail: fails
select.reason.chosen: chosen
select.reason.T: narrower tolerance
select.reason.Smax: smaller $S_{\max}$
select.reason.Nmin: larger $N_{\min}$
select.reason.preferred: not a preferred fit
select.reason.equal: as good as the chosen one
select.miss.over: '{quantity} is {by} too large'
select.miss.under: '{quantity} is {by} too small'
select.points: '{number} percentage points'

select.conclusion.only: 'Choose {fit}: it is the only candidate that qualifies.'
select.conclusion.best: 'Choose {fit}: of the {qualified} fits that qualify, none has a tolerance wider than its {T}, so none is cheaper to make.'
select.conclusion.none: No candidate qualifies. The nearest is {fit}, where {misses}.
