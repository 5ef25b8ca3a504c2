# What the rule of marking says of a wrong answer, given the rest of the working.
rule.impossible: No working can give this value. An upper deviation is above the lower one, a tolerance and σ are above zero, and a share is from 0 to 100 %.
rule.from_impossible: This follows from an earlier number that is impossible or only fills a box, so it is not carried. Correct that number first.
