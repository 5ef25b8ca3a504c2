toolbar: Editing
invitation: Click any text, formula or example to change it.
close: Close
undo: Undo
redo: Redo
undo.done: "Undone: {what}."
redo.done: "Redone: {what}."
stopped: fitbook is not running, so nothing can be saved now. Start it again; what you typed is kept in this browser.
no_token: To edit, open the address that fitbook shows in its window. What you typed is kept in this browser.
