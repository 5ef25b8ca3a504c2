# The forms of live examples, and the button of a folded working.
live.from: From “{title}”
live.from_earlier: From an earlier example
site.live.link_partly: Some values in this link belong to fields that the example no longer has, and have been left out.
field.quantity: Quantity

# Keywords in the value of a field. Each must be read back when it is typed.
field.word.at_least: at least
field.word.at_most: at most
field.word.step: step
field.word.hole: hole
field.word.shaft: shaft
field.word.other: other
field.word.coaxiality: coaxiality
field.word.symmetry: symmetry
field.word.intersection: intersection
field.word.distance: distance
field.word.position: position
field.word.perpendicularity: perpendicularity
field.word.straightness: straightness

fold.working: Working, step by step ({count})
