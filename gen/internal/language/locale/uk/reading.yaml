# The forms of live examples, and the button of a folded working.
live.from: З прикладу «{title}»
live.from_earlier: З попереднього прикладу
site.live.link_partly: 'Деякі значення з цього посилання пропущено: таких полів у прикладі вже немає.'
field.quantity: Величина

# Keywords in the value of a field. Each must be read back when it is typed.
field.word.at_least: не менше
field.word.at_most: не більше
field.word.step: крок
field.word.hole: отвір
field.word.shaft: вал
field.word.other: уступ
field.word.coaxiality: співвісність
field.word.symmetry: симетричність
field.word.intersection: перетин осей
field.word.distance: відстань між осями
field.word.position: позиційний допуск
field.word.perpendicularity: перпендикулярність
field.word.straightness: прямолінійність

fold.working: Розрахунок крок за кроком ({count})
