chapters: Главы
chapters.book: Название книги
chapters.authors: Авторы, через «;»
chapters.save: Сохранить
chapters.leave: Не менять
chapters.new: Название новой лекции
chapters.add: Добавить лекцию
chapters.first_paragraph: Напишите здесь текст лекции.
chapters.part: Часть
chapters.no_part: Вне частей
chapters.up: Выше
chapters.down: Ниже
chapters.move: В часть…
chapters.rename: Переименовать
chapters.hide: Скрыть
chapters.show: Показать
chapters.working: Сохранение…
chapters.saved: "Сохранено: {what}."
chapters.did.add: добавление лекции «{title}»
chapters.did.describe: название и авторы книги
chapters.did.title_page: титульную страницу
chapters.did.rename: название «{title}»
chapters.did.up: перемещение «{title}» выше
chapters.did.down: перемещение «{title}» ниже
chapters.did.move: перемещение «{title}» в другую часть
chapters.did.hide: скрытие «{title}»
chapters.did.show: показ «{title}»
chapters.links: " (ссылок с этим названием: {count})"
chapters.would_break: "Ничего не изменено, так как в книге появилась бы ошибка: {why}"
chapters.single: Это отдельная лекция. Чтобы упорядочивать или импортировать главы, откройте всю её папку.

import: Из Word…
import.title: Лекции из Word
import.hint: Или перетащите файлы Word на любую страницу.
import.working: Импорт {name}…
import.did: импорт {name}
import.exists: В книге уже есть лекция {name}. Чтобы импортировать этот документ рядом с ней, переименуйте его.
import.too_large: Файл {name} слишком велик для страницы. Перетащите его на саму программу fitbook.

make: Скачать
make.format: Что создать
make.zip: Сайт в файле ZIP
make.zip.hint: Для Moodle, мессенджера или флешки. Работает без интернета.
make.docx: Документ Word
make.docx.hint: С формулами, которые можно редактировать.
make.pdf: Файл PDF
make.pdf.hint: Для печати.
make.edition: Для кого
make.keys: Студентам, с решениями
make.keys.hint: У задач есть решения, а примеры можно менять. Ответов к индивидуальным заданиям нет.
make.solutions: Студентам, без решений
make.solutions.hint: Ни у одной задачи нет ни решения, ни ответа, а примеры менять нельзя.
make.all: Преподавателю
make.all.hint: Всё, вместе с ответами ко всем вариантам. Студентам этого не давайте.
make.stale: "Числа, набранные в тексте, могли устареть: {count}. Читатели увидят их рядом с новыми результатами."
make.stale.look: Посмотреть
make.paper: На бумаге
make.dstu: Как методические указания по ДСТУ 3008, с титульным листом
make.variants: Добавить лист для каждого варианта
make.start: Создать и скачать
make.working: Файл создаётся. Для большой книги это может занять несколько минут.
make.seconds: "{count} с"
make.done: Файл «{name}» уже в ваших загрузках.
make.moodle: В Moodle добавьте его как «Файл», распакуйте там и сделайте index.html главным файлом.
make.unsound: В книге есть ошибки или изменённые числа, которые вы ещё не приняли. Посмотрите их на панели и попробуйте снова.
make.no_pandoc: Для файлов Word нужна бесплатная программа pandoc. Установите её с pandoc.org и запустите fitbook снова.
make.no_browser: PDF печатает Chrome, Chromium или Edge, а ни один из них не найден. Установите один или создайте документ Word.

numbers.count: "Изменённые числа: {count}"
numbers.title: Изменённые числа
numbers.none: Все записанные числа совпадают с расчётом.
numbers.stated: Числа, ожидаемые в лекциях
numbers.where: Где
numbers.what: Величина
numbers.old: Было
numbers.new: Стало
numbers.typed: Набранные числа, которые могли устареть
numbers.typed.hint: Принятие их не меняет. Посмотрите каждое и исправьте сами.
numbers.lock: Записанные в numbers.lock
numbers.accept: Принять новые числа
numbers.did: принятие новых чисел
numbers.accepted: Новые числа приняты.
numbers.other_errors: В книге есть другие ошибки. Исправьте их, а затем примите остальное.
numbers.stale: После составления этого списка книга изменилась. Закройте его и откройте снова.

title_page: Титульная страница для издания по ДСТУ
title_page.ministry: Министерство
title_page.institution: Учебное заведение
title_page.department: Кафедра
title_page.kind: Вид издания
title_page.discipline: Дисциплина
title_page.audience: Для кого
title_page.city: Город
title_page.year: Год
title_page.udc: УДК
title_page.compilers: Составители, по одному в строке
title_page.reviewers: Рецензенты, по одному в строке
title_page.approval: Утверждение
title_page.annotation: Аннотация
