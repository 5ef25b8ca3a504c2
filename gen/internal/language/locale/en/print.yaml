# The printed guide, and assignments on paper.
print.udc: UDC {code}
print.compiler: 'Compiler:'
print.compilers: 'Compilers:'
print.reviewer: 'Reviewer:'
print.reviewers: 'Reviewers:'
print.introduction: Introduction
label.appendix: Appendix
refer.appendix: 'Appendix {number}'
# The letters that appendices take in turn.
print.letters: ABCDEFGHJKLMNPQRSTUVWXYZ
# Stands in a task for a value from the table of variants.
print.column: '[{name}]'
print.lead: 'A name in square brackets stands for your variant’s value in that column of {table}.'
print.variants: The data of the variants
print.continued: continued
print.on_sheet: This part differs between variants; see the sheet of yours.
print.in_task: 'For “{title}”, see the assignment in the book.'
