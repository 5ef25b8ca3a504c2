# Labels and generated pages.
book.untitled: Lessons
label.exm: Example
label.exr: Exercise
label.fig: Figure
label.tbl: Table
label.thm: Theorem
label.lem: Lemma
label.cor: Corollary
label.prp: Proposition
label.def: Definition
label.eq: Equation
label.sec: Section “{title}”
label.chapter: Chapter
# Stands before the numbers of figures, tables and equations inside solutions.
label.in_solution: S
label.solution: Solution
label.check: Check
label.find: Find
label.footnotes: Notes
label.back: Back to the text
# Stands before the title of a figure or a table.
label.caption: '{label}.'
# How a reference inside a sentence reads. One that starts a sentence takes the label's whole word.
refer.exm: 'Example {number}'
refer.exr: 'Exercise {number}'
refer.fig: 'Figure {number}'
refer.tbl: 'Table {number}'
refer.eq: 'Equation {number}'
refer.chapter: 'Chapter {number}'
refer.sec: Section “{title}”
callout.note: Note
callout.tip: Tip
callout.important: Important
callout.warning: Warning
callout.caution: Caution
callout.proof: Proof
references.title: References
references.two: '{first} and {second}'
references.many: '{first} et al.'

variant.name: Variant {number}
variant.title: '{title}: variant {number}'
variant.choose: Open the variant that you were given.
variant.column: Variant
variant.key: Answer key
variant.key.title: '{title}: answer key'
variant.key.hint: Each variant links to its worked solution.
variant.solved.title: '{title}: variant {number}, solved'

checked.title: Checked numbers
checked.intro: Every number counted here was recomputed when this book was built. Sources were worked by hand, so small differences are to be expected; an erratum refers to the copy we checked.
checked.totals: Totals
checked.source: Source
checked.total: Total
checked.all: All sources
checked.unnamed: Source not named
checked.own: 'Numbers stated by this book’s own text and confirmed by the computation: {count}.'
checked.means.exact: the true value, rounded to the printed digits
checked.means.rounded: differs only by rounding in hand work
checked.means.carried: follows correctly from an earlier erratum
checked.means.erratum: differs by more than rounding can explain
checked.errata: Errata
checked.case: Case
checked.right: Right value
checked.cells: 'Values affected: {count}'
checked.slips: Slips in the working
checked.slips.intro: These do not change the printed results, but may puzzle a reader who follows the working.
checked.slip: Printed {printed}; read {right}.
