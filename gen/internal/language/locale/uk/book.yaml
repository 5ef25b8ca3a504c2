# Labels and generated pages.
book.untitled: Конспект лекцій
label.exm: Приклад
label.exr: Задача
label.fig: Рисунок
label.tbl: Таблиця
label.thm: Теорема
label.lem: Лема
label.cor: Наслідок
label.prp: Твердження
label.def: Означення
label.eq: формула
label.sec: підрозділ «{title}»
label.chapter: розділ
# Stands before the numbers of figures, tables and equations inside solutions.
label.in_solution: Р
label.solution: Розв’язання
label.check: Перевірити
label.find: Знайдіть
label.footnotes: Примітки
label.back: Назад до тексту
# Stands before the title of a figure or a table.
label.caption: '{label} –'
# How a reference inside a sentence reads. One that starts a sentence takes the label's whole word.
refer.exm: 'прикл. {number}'
refer.exr: 'зад. {number}'
refer.fig: 'рис. {number}'
refer.tbl: 'табл. {number}'
refer.eq: '{number}'
refer.chapter: 'розд. {number}'
refer.sec: підрозд. «{title}»
callout.note: Примітка
callout.tip: Порада
callout.important: Важливо
callout.warning: Попередження
callout.caution: Обережно
callout.proof: Доведення
references.title: Література
references.two: '{first} і {second}'
references.many: '{first} та ін.'

variant.name: Варіант {number}
variant.title: '{title}: варіант {number}'
variant.choose: Відкрийте свій варіант.
variant.column: Варіант
variant.key: Відповіді
variant.key.title: '{title}: відповіді'
variant.key.hint: Номер варіанта веде до його розв’язання.
variant.solved.title: '{title}: розв’язання варіанта {number}'

checked.title: Перевірені числа
checked.intro: Кожне враховане тут число перераховано під час створення цієї книги. Розрахунки в джерелах виконано вручну, тож малі розбіжності природні; помилки стосуються примірника, який ми перевіряли.
checked.totals: Підсумки
checked.source: Джерело
checked.total: Усього
checked.all: Усі джерела
checked.unnamed: Джерело не вказано
checked.own: 'Чисел, які наведено в тексті самої книги й підтверджено обчисленням: {count}.'
checked.means.exact: точне значення, округлене до надрукованих цифр
checked.means.rounded: відрізняється лише через округлення в ручному розрахунку
checked.means.carried: правильно випливає з попередньої помилки
checked.means.erratum: відрізняється більше, ніж можна пояснити округленням
checked.errata: Помилки в результатах
checked.case: Випадок
checked.right: Правильне значення
checked.cells: 'Значень, яких це стосується: {count}'
checked.slips: Описки в розрахунках
checked.slips.intro: Вони не змінюють надрукованих результатів, але можуть спантеличити читача, який стежить за розрахунком.
checked.slip: 'Надруковано: {printed}; має бути: {right}.'
