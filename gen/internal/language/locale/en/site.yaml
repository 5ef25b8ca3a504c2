# The surroundings of a page: navigation, search, and the marking of answers.
site.skip: Skip to the text
site.contents: Contents
site.outline: On this page
site.previous: Previous
site.next: Next
site.neighbours: Previous and next pages
site.print: The whole book for printing
site.print_now: Print
site.dark: Dark theme
site.close: Close
site.search: Search

site.search.hint: Type a word or a designation, such as H7/k6.
site.search.loading: Loading…
site.search.failed: The search index could not be loaded. Copy the whole folder of the book and try again.
site.search.none: Nothing found for “{query}”.
site.search.found: "Results: {count}"
site.search.first: The first {shown} of {count} results

site.answer.right: Correct.
site.answer.wrong: Not correct. Check your working.
site.answer.empty: Enter your answer.
site.answer.not_number: Enter one number, such as 12.5.
site.answer.unit: The unit “{typed}” does not fit here. Give the answer in {unit}.
site.answer.no_unit: This quantity has no unit. Enter the number alone.
site.answer.sign: The magnitude is right, but check the sign.
site.answer.mm_for_um: This looks like millimetres. Give the answer in micrometres (1 mm = 1000 µm).
site.answer.um_for_mm: This looks like micrometres. Give the answer in millimetres (1 mm = 1000 µm).
site.answer.fraction: This looks like a fraction of one. Give the answer as a percentage.
site.answer.coarse: Close, but rounded too coarsely. Keep more digits.

site.preview.failed: The book has errors. The page shows its last good version.
