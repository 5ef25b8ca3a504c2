# The surroundings of a page: navigation, search, and the marking of answers.
site.skip: Перейти до тексту
site.contents: Зміст
site.outline: На цій сторінці
site.previous: Назад
site.next: Далі
site.neighbours: Попередня та наступна сторінки
site.print: Уся книга для друку
site.print_now: Друкувати
site.dark: Темна тема
site.close: Закрити
site.search: Пошук

site.search.hint: Введіть слово або позначення, наприклад H7/k6.
site.search.loading: Завантаження…
site.search.failed: Не вдалося завантажити пошуковий покажчик. Скопіюйте папку з книгою повністю та спробуйте ще раз.
site.search.none: За запитом «{query}» нічого не знайдено.
site.search.found: "Знайдено: {count}"
site.search.first: Показано перші {shown} із {count}

site.answer.right: Правильно.
site.answer.wrong: Неправильно. Перевірте розрахунок.
site.answer.empty: Введіть відповідь.
site.answer.not_number: Введіть одне число, наприклад 12,5.
site.answer.unit: Одиниця «{typed}» тут не підходить. Подайте відповідь у {unit}.
site.answer.no_unit: Ця величина безрозмірна. Введіть лише число.
site.answer.sign: За модулем правильно, але перевірте знак.
site.answer.mm_for_um: Схоже, це міліметри. Подайте відповідь у мікрометрах (1 мм = 1000 мкм).
site.answer.um_for_mm: Схоже, це мікрометри. Подайте відповідь у міліметрах (1 мм = 1000 мкм).
site.answer.fraction: Схоже, це частка одиниці. Подайте відповідь у відсотках.
site.answer.coarse: Близько, але округлено надто грубо. Залиште більше значущих цифр.

site.preview.failed: У книзі є помилки. Показано останню версію сторінки без помилок.
