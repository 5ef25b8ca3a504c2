chapters: Розділи
chapters.book: Назва книги
chapters.authors: Автори, через «;»
chapters.save: Зберегти
chapters.leave: Не змінювати
chapters.new: Назва нової лекції
chapters.add: Додати лекцію
chapters.first_paragraph: Напишіть тут текст лекції.
chapters.part: Частина
chapters.no_part: Поза частинами
chapters.up: Вище
chapters.down: Нижче
chapters.move: До частини…
chapters.rename: Перейменувати
chapters.hide: Приховати
chapters.show: Показати
chapters.working: Збереження…
chapters.saved: "Збережено: {what}."
chapters.did.add: додавання лекції «{title}»
chapters.did.describe: назву й авторів книги
chapters.did.title_page: титульну сторінку
chapters.did.rename: назву «{title}»
chapters.did.up: переміщення «{title}» вище
chapters.did.down: переміщення «{title}» нижче
chapters.did.move: переміщення «{title}» до іншої частини
chapters.did.hide: приховування «{title}»
chapters.did.show: показ «{title}»
chapters.links: " (посилань із цією назвою: {count})"
chapters.would_break: "Нічого не змінено, бо в книзі з’явилася б помилка: {why}"
chapters.single: Це окрема лекція. Щоб упорядковувати чи імпортувати розділи, відкрийте всю її папку.

import: З Word…
import.title: Лекції з Word
import.hint: Або перетягніть файли Word на будь-яку сторінку.
import.working: Імпорт {name}…
import.did: імпорт {name}
import.exists: У книзі вже є лекція {name}. Щоб імпортувати цей документ поруч із нею, перейменуйте його.
import.too_large: Файл {name} завеликий для сторінки. Перетягніть його на саму програму fitbook.

make: Завантажити
make.format: Що створити
make.zip: Сайт у файлі ZIP
make.zip.hint: Для Moodle, месенджера або флешки. Працює без інтернету.
make.docx: Документ Word
make.docx.hint: З формулами, які можна редагувати.
make.pdf: Файл PDF
make.pdf.hint: Для друку.
make.edition: Для кого
make.keys: Студентам, із розв’язаннями
make.keys.hint: Задачі мають розв’язання, а приклади можна змінювати. Відповідей до індивідуальних завдань немає.
make.solutions: Студентам, без розв’язань
make.solutions.hint: Жодна задача не має ні розв’язання, ні відповіді, а приклади змінювати не можна.
make.all: Викладачеві
make.all.hint: Усе, разом із відповідями до всіх варіантів. Студентам цього не давайте.
make.stale: "Числа, набрані в тексті, могли застаріти: {count}. Читачі побачать їх поруч із новими результатами."
make.stale.look: Переглянути
make.paper: На папері
make.dstu: Як методичні вказівки за ДСТУ 3008, з титульним аркушем
make.variants: Додати аркуш для кожного варіанта
make.start: Створити й завантажити
make.working: Файл створюється. Для великої книги це може тривати кілька хвилин.
make.seconds: "{count} с"
make.done: Файл «{name}» уже у ваших завантаженнях.
make.moodle: У Moodle додайте його як «Файл», розпакуйте там і зробіть index.html головним файлом.
make.unsound: У книзі є помилки або змінені числа, яких ви ще не прийняли. Перегляньте їх на панелі та спробуйте знову.
make.no_pandoc: Для файлів Word потрібна безплатна програма pandoc. Установіть її з pandoc.org і запустіть fitbook знову.
make.no_browser: PDF друкує Chrome, Chromium або Edge, а жодного з них не знайдено. Установіть один або створіть документ Word.

numbers.count: "Змінені числа: {count}"
numbers.title: Змінені числа
numbers.none: Усі записані числа збігаються з розрахунком.
numbers.stated: Числа, очікувані в лекціях
numbers.where: Де
numbers.what: Величина
numbers.old: Було
numbers.new: Стало
numbers.typed: Набрані числа, що могли застаріти
numbers.typed.hint: Прийняття їх не змінює. Перегляньте кожне та виправте самі.
numbers.lock: Записані в numbers.lock
numbers.accept: Прийняти нові числа
numbers.did: прийняття нових чисел
numbers.accepted: Нові числа прийнято.
numbers.other_errors: У книзі є інші помилки. Виправте їх, а тоді прийміть решту.
numbers.stale: Після складання цього списку книга змінилася. Закрийте його й відкрийте знову.

title_page: Титульна сторінка для видання за ДСТУ
title_page.ministry: Міністерство
title_page.institution: Заклад освіти
title_page.department: Кафедра
title_page.kind: Вид видання
title_page.discipline: Дисципліна
title_page.audience: Для кого
title_page.city: Місто
title_page.year: Рік
title_page.udc: УДК
title_page.compilers: Укладачі, по одному в рядку
title_page.reviewers: Рецензенти, по одному в рядку
title_page.approval: Затвердження
title_page.annotation: Анотація
