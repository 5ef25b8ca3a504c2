# Handing in: the boxes of a variant's sheet, and the marks of a class that handed in files.
handin.notice: Type your answers into the boxes under the exercises; this browser keeps them.
handin.link: Save or load the file to hand in.
handin.steps: Steps on the way, which count towards your mark
handin.title: Handing in
handin.advice: >-
  Fill in the steps on the way too: they are marked, and with them one slip costs only one step. Then save the file and
  hand it in as it is. Nothing is sent from this page. To go on with another device, load the file there.
handin.name: Full name
handin.save: Save the file
handin.load: Load a saved file
handin.clear: Clear
handin.file: File
handin.problems: Files that need a look
site.handin.count: '{filled} of {total} filled in'
site.handin.saved: 'Look for {name} among your downloads. Boxes filled in: {filled} of {total}.'
site.handin.unreadable: Go to an answer that cannot be read
site.handin.blank: Go to the first empty box
site.handin.loaded: 'The file is loaded. Boxes filled in: {filled} of {total}.'
site.handin.older: The task has changed since it was saved, so check your answers and save it again.
site.handin.not_saved: This is not a file that was saved from a sheet.
site.handin.other_task: This file is for another assignment.
site.handin.other_variant: This file is for variant {variant}. Open that sheet and load it there.
site.handin.replace: Replace what is typed on this sheet with the answers in the file?
site.handin.erase: Erase your name and all the answers on this sheet?
site.handin.not_kept: This browser does not keep what you type. Save the file before you leave the page.
site.handin.not_class: This is not a class or a fit. Write it as h6 or H7/h6.
