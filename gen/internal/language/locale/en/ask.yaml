# Questions in words, and zones to place.
ask.kind: Kind of fit
ask.normality: Test of normality
ask.link_class: Class of the link {link}
ask.zones: Place the tolerance zones against the zero line.
ask.zone: Place the tolerance zone against the zero line.
ask.zones.plain: Tolerance zones, drawn against the zero line with their deviations {edges}
ask.zone.plain: Tolerance zone, drawn against the zero line with its deviations {edges}
ask.agree: 'yes'
ask.deny: 'no'
ask.hint: 'The answer: {answer}.'
rule.from_guesses: This agrees with your earlier answers, but too few of them are right for it to be carried.
ask.moodle.class: Type a class or a fit in Latin letters, without spaces or the size. Capitals and small letters differ.
# What is amiss with a word.
site.answer.not_choice: This is none of the possible answers.
site.answer.not_class: Type one tolerance class, a letter and then a grade.
site.answer.not_fit: Type a fit, the class of the hole, a slash and the class of the shaft.
rule.cause.letter_case: Perhaps the case of a letter is wrong. Holes have capitals, and shafts small letters.
rule.cause.class_grade: The letters are right. Perhaps a grade was taken from another row or column.
site.answer.unchosen: Choose an answer.
# The drawing on which zones are placed.
site.zones.help: Drag each edge, or type it. The wheel moves the chosen edge finely.
site.zones.unplaced: not placed
site.zones.lower: Move {edge} down
site.zones.raise: Move {edge} up
