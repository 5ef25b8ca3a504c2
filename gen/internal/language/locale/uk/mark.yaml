# Marking: the spreadsheets and pages of a class, and checking a working in the browser.
mark.title: '{title}: оцінки'
mark.marked: 'Перевірено робіт: {marked} із {total}.'
mark.summary: Де група помилялася
mark.students: Студенти
mark.student: Студент
mark.email: Ел. пошта
mark.unnamed: Без імені, рядок {row}
mark.unmarked: не перевірено
mark.score: Результат
mark.step: Крок
mark.column: Стовпець
mark.row: Рядок
mark.problem: Зауваження
mark.stated: Відповідь
mark.yours: Ваша відповідь
mark.computed: Правильне значення
mark.unit: Одиниця
mark.answered: Відповіли
mark.first: Перша помилка
mark.none_wrong: Помилкових відповідей немає.
mark.counts: 'Правильно: {right} із {total}. Наслідків помилки: {carried}. Помилок: {wrong}. Без відповіді: {missing}.'
mark.follows: З ваших попередніх чисел виходить {value}.
mark.given: Звірте це значення з таблицями або з умовою задачі.
mark.verdict: Висновок
mark.verdict.right: правильно
mark.verdict.carried: наслідок
mark.verdict.wrong: помилка
mark.verdict.missing: пропущено
mark.means.right: збігається з правильним значенням з точністю до округлення
mark.means.carried: відрізняється, але правильно випливає з попередніх чисел студента
mark.means.wrong: нова помилка на цьому кроці або на пропущеному перед ним
mark.means.missing: відповіді немає
mark.sheet.marks: Оцінки
mark.sheet.answers: Відповіді
mark.sheet.steps: Кроки
mark.sheet.problems: Зауваження до таблиці
mark.group: Група
mark.repeats: 'Рядків, замінених іншою спробою того самого студента: {count}.'
mark.your_score: 'Результат: {score}.'
mark.worth: За наслідок помилки нараховано {share} бала за правильну відповідь.
mark.sheet.reading: Як прочитано таблицю
mark.read_as: Прочитано як
mark.role.student: ім’я студента
mark.role.variant: варіант
mark.role.email: електронна адреса
mark.role.detail: ознака, що розрізняє тезок
mark.role.time: час відповіді
mark.role.question: текст питання
mark.role.answer: відповіді на питання
mark.role.unread: не прочитано

working.title: Перевірити мій розрахунок
working.part: Частина {number}
site.live.steps.advice: Введіть свої числа; кроки, яких ви не робили, залиште порожніми.
site.live.steps.check: Перевірити кроки
site.live.steps.clear: Очистити
site.live.steps.right: Правильно.
site.live.steps.carried: Правильно випливає з ваших попередніх чисел.
site.live.steps.first: Перша помилка.
site.live.steps.wrong: Ще одна помилка.
site.live.steps.start_at: 'Перша помилка:'
site.live.steps.counts: 'Правильно: {right}. Випливає з попередніх чисел: {carried}. Помилок: {wrong}.'
site.live.steps.drift: Залиште більше значущих цифр або пошукайте помилку в задачі, на яку спирається ця.
site.live.steps.sound: 'Усе введене правильно. Кроків: {right} із {total}.'
site.live.steps.empty: Введіть хоча б одне число.
mark.mistake: Імовірна помилка
mark.wrong_answers: Неправильних відповідей
mark.cause.row: Сусідній рядок таблиці
mark.cause.grade: Сусідній квалітет
mark.cause.sign: Загублений знак
mark.cause.sibling: Одну величину взято замість схожої
mark.cause.power: Одиниця або степінь десяти
mark.cause.squares: Додано величини замість їхніх квадратів
mark.cause.laplace: Функцію Лапласа сплутано з функцією розподілу
mark.cause.direction: Ланку чи доданок узято не з тим знаком
