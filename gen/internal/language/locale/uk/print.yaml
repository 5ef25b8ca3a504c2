# The printed guide, and assignments on paper.
print.udc: УДК {code}
print.compiler: 'Укладач:'
print.compilers: 'Укладачі:'
print.reviewer: 'Рецензент:'
print.reviewers: 'Рецензенти:'
print.introduction: Вступ
label.appendix: Додаток
refer.appendix: 'дод. {number}'
# The letters that appendices take in turn.
print.letters: АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ
# Stands in a task for a value from the table of variants.
print.column: '[{name}]'
print.lead: 'Замість назви у квадратних дужках підставте значення для свого варіанта з однойменного стовпця ({table}).'
print.variants: Вихідні дані за варіантами
print.continued: продовження
print.on_sheet: Ця частина залежить від варіанта; див. аркуш свого варіанта.
print.in_task: '«{title}» див. у тексті завдання в посібнику.'
