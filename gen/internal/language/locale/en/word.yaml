# The marks that "fitbook import" leaves in a lesson.
import.old_equation: MathType equation
import.formula: equation to correct
import.equation: equation missing or incomplete
import.number: number to check
import.object: object of another program
import.metafile: WMF or EMF picture
import.picture: missing picture
import.turned: picture to turn
import.chart: chart
import.shape: drawn shape
import.text_box: text box, see below
import.sign: sign of a special font
import.hidden: hidden text
import.comment: comment
import.inner_table: table inside a table
import.skipped: text to put in its place

# The lines that a student fills in on a printed sheet.
sheet.name: Name
sheet.group: Group
sheet.date: Date

# The names of a new book’s folder and of its launchers.
desktop.book: My book
desktop.preview: Open the book
desktop.students: Make the site for students
desktop.word: Make a Word file
desktop.sheets: Print the variants
desktop.variants: Variants
desktop.lost: fitbook.exe was not found. Drop this book's folder on fitbook.exe once, and try again.
