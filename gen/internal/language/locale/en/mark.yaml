# Marking: the spreadsheets and pages of a class, and checking a working in the browser.
mark.title: '{title}: marks'
mark.marked: 'Students marked: {marked} of {total}.'
mark.summary: Where the class went wrong
mark.students: Students
mark.student: Student
mark.email: E-mail
mark.unnamed: No name, row {row}
mark.unmarked: not marked
mark.score: Score
mark.step: Step
mark.column: Column
mark.row: Row
mark.problem: Problem
mark.stated: Answer
mark.yours: Your answer
mark.computed: Right value
mark.unit: Unit
mark.answered: Answered
mark.first: First wrong step
mark.none_wrong: No answer is wrong.
mark.counts: 'Right: {right} of {total}. Carried: {carried}. Wrong: {wrong}. Missing: {missing}.'
mark.follows: Your own earlier numbers give {value}.
mark.given: Check this value against the tables or the data of the problem.
mark.verdict: Verdict
mark.verdict.right: right
mark.verdict.carried: carried
mark.verdict.wrong: wrong
mark.verdict.missing: missing
mark.means.right: agrees with the right value, allowing for rounding
mark.means.carried: is off, but follows correctly from the student’s earlier numbers
mark.means.wrong: is a new mistake, made at this step or at one left blank before it
mark.means.missing: was left blank
mark.sheet.marks: Marks
mark.sheet.answers: Answers
mark.sheet.steps: Steps
mark.sheet.problems: Problems in the table
mark.group: Group
mark.repeats: 'Rows that gave way to another attempt of the same student: {count}.'
mark.your_score: 'Score: {score}.'
mark.worth: A carried step earns {share} of the mark for a right one.
mark.sheet.reading: How the table was read
mark.read_as: Read as
mark.role.student: the student’s name
mark.role.variant: the variant
mark.role.email: the e-mail address
mark.role.detail: a detail that tells namesakes apart
mark.role.time: the time of answering
mark.role.question: the text of a question
mark.role.answer: the answers to a question
mark.role.unread: not read

working.title: Check my working
working.part: Part {number}
site.live.steps.advice: Enter your own numbers, and leave blank any step that you skipped.
site.live.steps.check: Check the steps
site.live.steps.clear: Clear
site.live.steps.right: Correct.
site.live.steps.carried: Follows correctly from your earlier numbers.
site.live.steps.first: The first wrong number.
site.live.steps.wrong: Another mistake.
site.live.steps.start_at: 'The first wrong number:'
site.live.steps.counts: 'Correct: {right}. Following from earlier numbers: {carried}. Wrong: {wrong}.'
site.live.steps.drift: Keep more digits, or look for a mistake in an exercise that this one builds on.
site.live.steps.sound: 'All that you entered is correct. Steps: {right} of {total}.'
site.live.steps.empty: Enter at least one number.
mark.mistake: Likely mistake
mark.wrong_answers: Wrong answers
mark.cause.row: The neighbouring row of a table
mark.cause.grade: The neighbouring grade
mark.cause.sign: A lost sign
mark.cause.sibling: One value taken for a like one
mark.cause.power: A unit or a power of ten
mark.cause.squares: Values added in place of their squares
mark.cause.laplace: Laplace’s function taken for the cumulative one
mark.cause.direction: A link or a term on the wrong side
