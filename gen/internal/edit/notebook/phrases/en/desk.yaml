chapters: Chapters
chapters.book: The book’s title
chapters.authors: Authors, parted by “;”
chapters.save: Save
chapters.leave: Cancel
chapters.new: A new lesson’s title
chapters.add: Add a lesson
chapters.first_paragraph: Write the lesson here.
chapters.part: Part
chapters.no_part: Outside the parts
chapters.up: Move up
chapters.down: Move down
chapters.move: To a part…
chapters.rename: Rename
chapters.hide: Hide
chapters.show: Show
chapters.working: Saving…
chapters.saved: "Saved: {what}."
chapters.did.add: the new lesson “{title}”
chapters.did.describe: the book’s title and authors
chapters.did.title_page: the title page
chapters.did.rename: the title “{title}”
chapters.did.up: moving “{title}” up
chapters.did.down: moving “{title}” down
chapters.did.move: moving “{title}” to another part
chapters.did.hide: hiding “{title}”
chapters.did.show: showing “{title}”
chapters.links: " (links that quote it: {count})"
chapters.would_break: "Nothing was changed, since the book would have an error: {why}"
chapters.single: This is a single lesson. Open its whole folder to arrange or import chapters.

import: From Word…
import.title: Lessons from Word
import.hint: Or drop Word files on any page.
import.working: Importing {name}…
import.did: the import of {name}
import.exists: The book already has the lesson {name}. To import this document beside it, rename the document.
import.too_large: "{name} is too large for the page. Drop it on the fitbook program instead."

make: Download
make.format: What to make
make.zip: The site, as a ZIP
make.zip.hint: For Moodle, a messenger or a USB stick. It works without the internet.
make.docx: A Word file
make.docx.hint: With formulas that can be edited.
make.pdf: A PDF
make.pdf.hint: For printing.
make.edition: For whom
make.keys: Students, with solutions
make.keys.hint: Exercises keep their solutions and a site’s examples stay live. Individual assignments have no answers.
make.solutions: Students, without solutions
make.solutions.hint: No exercise has its solution or its answer, and examples cannot be changed.
make.all: The lecturer
make.all.hint: Everything, with the answers to all variants. Do not hand this out.
make.stale: "Typed numbers in the text may be out of date: {count}. Readers would see them beside the new results."
make.stale.look: Look at them
make.paper: On paper
make.dstu: As a guide by ДСТУ 3008, with a title page
make.variants: Add a sheet for each variant
make.start: Make and download
make.working: Making the file. A large book may take some minutes.
make.seconds: "{count} s"
make.done: “{name}” is among your downloads.
make.moodle: In Moodle, add it as a File, unzip it there, and set index.html as the main file.
make.unsound: The book has errors, or changed numbers that you have not accepted. See the toolbar, and then try again.
make.no_pandoc: Word files need the free program pandoc. Install it from pandoc.org, and start fitbook again.
make.no_browser: A PDF is printed by Chrome, Chromium or Edge, and none was found. Install one, or make a Word file.

numbers.count: "Changed numbers: {count}"
numbers.title: Changed numbers
numbers.none: Every recorded number agrees with the calculation.
numbers.stated: Numbers that the lessons expect
numbers.where: Where
numbers.what: Quantity
numbers.old: Was
numbers.new: Is now
numbers.typed: Typed numbers that may be out of date
numbers.typed.hint: Accepting does not change these. Look at each, and correct it yourself.
numbers.lock: Recorded in numbers.lock
numbers.accept: Accept the new numbers
numbers.did: accepting the new numbers
numbers.accepted: The new numbers are accepted.
numbers.other_errors: The book has other errors. Correct them, and then accept the rest.
numbers.stale: The book has changed since this list was made. Close it and open it again.

title_page: The title page, for a guide by ДСТУ
title_page.ministry: Ministry
title_page.institution: Institution
title_page.department: Department
title_page.kind: Kind of edition
title_page.discipline: Discipline
title_page.audience: For whom
title_page.city: City
title_page.year: Year
title_page.udc: UDC
title_page.compilers: Compilers, one to a line
title_page.reviewers: Reviewers, one to a line
title_page.approval: Approval
title_page.annotation: Annotation
