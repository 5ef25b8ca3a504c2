# The printed guide, and assignments on paper.
print.udc: УДК {code}
print.compiler: 'Составитель:'
print.compilers: 'Составители:'
print.reviewer: 'Рецензент:'
print.reviewers: 'Рецензенты:'
print.introduction: Введение
label.appendix: Приложение
refer.appendix: 'прил. {number}'
# The letters that appendices take in turn.
print.letters: АБВГДЕЖИКЛМНПРСТУФХЦШЩЭЮЯ
# Stands in a task for a value from the table of variants.
print.column: '[{name}]'
print.lead: 'Вместо названия в квадратных скобках подставьте значение для своего варианта из одноимённого столбца ({table}).'
print.variants: Исходные данные по вариантам
print.continued: продолжение
print.on_sheet: Эта часть зависит от варианта; см. лист своего варианта.
print.in_task: '«{title}» см. в тексте задания в пособии.'
