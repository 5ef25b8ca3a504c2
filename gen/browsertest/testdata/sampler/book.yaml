title: A little of everything
authors: [The fitbook authors]
lang: en
translations: [uk]
live: true
parts:
  1-fits: Fits
  2-tasks: Tasks
references:
  - {id: iso286, title: ISO 286-1, year: 2010}
