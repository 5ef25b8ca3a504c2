kind.file: Whole file
kind.front: Settings of the lesson
kind.paragraph: Paragraph
kind.heading: Heading
kind.list: List
kind.table: Table
kind.formula: Formula
kind.picture: Picture
kind.example: Example
kind.exercise: Exercise
kind.solution: Solution
kind.box: Box
kind.text: Text
part.words: Words, in this language
part.data: Data, for all languages
unseen: Readers do not see this. Click to change it.
save: Save
cancel: Cancel
delete: Delete
wider: Show more
saved: Saved in {files}.
deleted: Deleted from {files}. Undo brings it back.
not_saved: "Not saved: {why}"
discarded: The change was not saved.
bring_back: Bring back what I typed
inner_first: First save or cancel the change that you began here.
checking: Checking the rest of the book…
elsewhere: "Problems that this would cause elsewhere: {count}"
recode: Convert the file to UTF-8 and save
drafts: "Unsaved on other pages: {count}"
errors: "Errors: {count}"
warnings: "Warnings: {count}"
errors.advice: The book cannot be given to students until these are mended. Choose one to open its place.
problem.place: "{lesson}, line {line}"
conflict.changed: "This text was changed elsewhere while you were typing. Yours is above, not saved yet. The file now has:"
conflict.deleted: This text was deleted or moved elsewhere while you were typing. Yours is above, not saved yet.
conflict.no_file: The book no longer has {file}. Copy your text to where it belongs now.
conflict.both: Keep both
conflict.mine: Replace it with mine
conflict.put_back: Put mine here
keep: Keep in the lesson
keep.unchanged: Change a value first.
keep.computed: One of these values comes from a variant or from another example. Click the example and change its text instead.
keep.by_hand: These values cannot be put into the example as it is written. Click the example and change its text instead.
picture.caption: Caption
picture.unknown: This is not a picture that browsers show. Save it as PNG, JPEG or SVG.
picture.large: The picture is larger than {limit} MB. Make it smaller first.
picture.where: Put the picture on the paragraph that it is to follow.
step.changed: a change in {file}
step.added: an addition to {file}
step.deleted: a deletion from {file}
step.kept: new values in {file}
step.picture: the new picture {file}
step.recoded: "{file} converted to UTF-8"
