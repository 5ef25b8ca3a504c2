# Labels and generated pages.
book.untitled: Конспект лекций
label.exm: Пример
label.exr: Задача
label.fig: Рисунок
label.tbl: Таблица
label.thm: Теорема
label.lem: Лемма
label.cor: Следствие
label.prp: Утверждение
label.def: Определение
label.eq: формула
label.sec: раздел «{title}»
label.chapter: глава
# Stands before the numbers of figures, tables and equations inside solutions.
label.in_solution: Р
label.solution: Решение
label.check: Проверить
label.find: Найдите
label.footnotes: Примечания
label.back: Назад к тексту
# Stands before the title of a figure or a table.
label.caption: '{label} –'
# How a reference inside a sentence reads. One that starts a sentence takes the label's whole word.
refer.exm: 'пример {number}'
refer.exr: 'зад. {number}'
refer.fig: 'рис. {number}'
refer.tbl: 'табл. {number}'
refer.eq: '{number}'
refer.chapter: 'гл. {number}'
refer.sec: разд. «{title}»
callout.note: Примечание
callout.tip: Совет
callout.important: Важно
callout.warning: Предупреждение
callout.caution: Осторожно
callout.proof: Доказательство
references.title: Литература
references.two: '{first} и {second}'
references.many: '{first} и др.'

variant.name: Вариант {number}
variant.title: '{title}: вариант {number}'
variant.choose: Откройте свой вариант.
variant.column: Вариант
variant.key: Ответы
variant.key.title: '{title}: ответы'
variant.key.hint: Номер варианта ведёт к его решению.
variant.solved.title: '{title}: решение варианта {number}'

checked.title: Проверенные числа
checked.intro: Каждое учтённое здесь число пересчитано при создании этой книги. Расчёты в источниках выполнены вручную, поэтому малые расхождения естественны; ошибки относятся к экземпляру, который мы проверяли.
checked.totals: Итоги
checked.source: Источник
checked.total: Всего
checked.all: Все источники
checked.unnamed: Источник не указан
checked.own: 'Чисел, приведённых в тексте самой книги и подтверждённых вычислением: {count}.'
checked.means.exact: точное значение, округлённое до напечатанных цифр
checked.means.rounded: отличается лишь из-за округлений в ручном расчёте
checked.means.carried: правильно следует из предыдущей ошибки
checked.means.erratum: отличается больше, чем можно объяснить округлением
checked.errata: Ошибки в результатах
checked.case: Случай
checked.right: Верное значение
checked.cells: 'Затронутых значений: {count}'
checked.slips: Описки в расчётах
checked.slips.intro: Они не меняют напечатанных результатов, но могут озадачить читателя, который следит за расчётом.
checked.slip: Напечатано {printed}; следует читать {right}.
