# Questions in words, and zones to place.
ask.kind: Вид посадки
ask.normality: Перевірка нормальності
ask.link_class: Поле допуску ланки {link}
ask.zones: Розташуйте поля допусків відносно нульової лінії.
ask.zone: Розташуйте поле допуску відносно нульової лінії.
ask.zones.plain: Схема полів допусків відносно нульової лінії з відхиленнями {edges}
ask.zone.plain: Схема поля допуску відносно нульової лінії з відхиленнями {edges}
ask.agree: так
ask.deny: ні
ask.hint: 'Відповідь: {answer}.'
rule.from_guesses: Це узгоджується з вашими попередніми відповідями, але серед них замало правильних, щоб це зарахувати.
ask.moodle.class: Поле допуску чи посадку вводьте латинськими літерами, без пробілів і розміру. Великі й малі літери різняться.
# What is amiss with a word.
site.answer.not_choice: Такої відповіді немає серед можливих.
site.answer.not_class: Введіть одне поле допуску — літеру, а за нею квалітет.
site.answer.not_fit: Введіть посадку — поле допуску отвору, скісну риску й поле допуску вала.
rule.cause.letter_case: Можливо, переплутано велику й малу літери. Отвори позначають великими, а вали — малими.
rule.cause.class_grade: Літери правильні. Можливо, квалітет узято з іншого рядка чи стовпця.
site.answer.unchosen: Виберіть відповідь.
# The drawing on which zones are placed.
site.zones.help: Перетягніть кожну межу або введіть її. Коліщатко точно пересуває вибрану межу.
site.zones.unplaced: не розташовано
site.zones.lower: Опустити {edge}
site.zones.raise: Підняти {edge}
