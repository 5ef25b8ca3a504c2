# What the rule of marking says of a wrong answer, given the rest of the working.
rule.impossible: No working can give this value. An upper deviation is above the lower one, a tolerance and σ are above zero, and a share is from 0 to 100 %.
rule.from_impossible: This follows from an earlier number from which nothing is carried, such as an upper deviation below the lower one, or one number given for many steps. Correct that first.
rule.other_variant: This belongs to the working of another variant, so it is not carried.
# The likely causes of a wrong answer.
rule.cause.row: Perhaps a value was read from the neighbouring row of a table. A size on the border of two ranges belongs to the lower one.
rule.cause.grade: Perhaps a value was read for the neighbouring grade.
rule.cause.sign: Perhaps {meant} was taken with the wrong sign.
rule.cause.sibling: Perhaps {used} was taken for {meant}.
rule.cause.power: Perhaps the decimal point is out of place. Check the units and the powers of ten.
rule.cause.power.of: Perhaps {meant} was not turned into millimetres correctly (1 µm = 0.001 mm).
rule.cause.squares: Perhaps the values themselves were added. It is their squares that add.
rule.cause.laplace: Perhaps Laplace’s function was confused with the cumulative one. Φ is the area from 0 to z, and is never above 0.5.
rule.cause.direction: Perhaps {meant} was counted on the wrong side. Check what increases the result and what decreases it.
# Hints, from the lightest.
rule.hint.first: 'Find first: {steps}.'
rule.hint.way: '(for that you need {steps})'
rule.hint.formula: 'Use {formula}.'
rule.hint.condition: 'Check whether {formula}.'
rule.hint.rows: 'In the tables, take {rows}.'
rule.hint.entry: '{class} in the row over {over} up to {upto} mm'
rule.hint.row: 'the row {keys}'
rule.hint.numbers: 'With the numbers: {formula}.'
rule.hint.step: 'The whole step: {formula}.'
