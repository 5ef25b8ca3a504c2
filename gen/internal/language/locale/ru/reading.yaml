# The forms of live examples, and the button of a folded working.
live.from: Из примера «{title}»
live.from_earlier: Из предыдущего примера
site.live.link_partly: 'Некоторые значения из этой ссылки пропущены: таких полей в примере уже нет.'
field.quantity: Величина

# Keywords in the value of a field. Each must be read back when it is typed.
field.word.at_least: не менее
field.word.at_most: не более
field.word.step: шаг
field.word.hole: отверстие
field.word.shaft: вал
field.word.other: уступ
field.word.coaxiality: соосность
field.word.symmetry: симметричность
field.word.intersection: пересечение осей
field.word.distance: расстояние между осями
field.word.position: позиционный допуск
field.word.perpendicularity: перпендикулярность
field.word.straightness: прямолинейность

fold.working: Расчёт шаг за шагом ({count})
