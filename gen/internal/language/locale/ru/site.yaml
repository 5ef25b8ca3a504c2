# The surroundings of a page: navigation, search, and the marking of answers.
site.skip: Перейти к тексту
site.contents: Содержание
site.outline: На этой странице
site.previous: Назад
site.next: Далее
site.neighbours: Предыдущая и следующая страницы
site.print: Вся книга для печати
site.print_now: Печать
site.dark: Тёмная тема
site.close: Закрыть
site.search: Поиск

site.search.hint: Введите слово или обозначение, например H7/k6.
site.search.loading: Загрузка…
site.search.failed: Не удалось загрузить поисковый указатель. Скопируйте папку с книгой целиком и попробуйте ещё раз.
site.search.none: По запросу «{query}» ничего не найдено.
site.search.found: "Найдено: {count}"
site.search.first: Показаны первые {shown} из {count}

site.answer.right: Верно.
site.answer.wrong: Неверно. Проверьте расчёт.
site.answer.empty: Введите ответ.
site.answer.not_number: Введите одно число, например 12,5.
site.answer.unit: Единица «{typed}» здесь не подходит. Дайте ответ в {unit}.
site.answer.no_unit: Эта величина безразмерная. Введите только число.
site.answer.sign: По модулю верно, но проверьте знак.
site.answer.mm_for_um: Похоже, это миллиметры. Дайте ответ в микрометрах (1 мм = 1000 мкм).
site.answer.um_for_mm: Похоже, это микрометры. Дайте ответ в миллиметрах (1 мм = 1000 мкм).
site.answer.fraction: Похоже, это доля единицы. Дайте ответ в процентах.
site.answer.coarse: Близко, но округлено слишком грубо. Оставьте больше значащих цифр.

site.preview.failed: В книге есть ошибки. Показана последняя версия страницы без ошибок.
