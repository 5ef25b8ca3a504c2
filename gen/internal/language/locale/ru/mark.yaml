# Marking: the spreadsheets and pages of a class, and checking a working in the browser.
mark.title: '{title}: оценки'
mark.marked: 'Проверено работ: {marked} из {total}.'
mark.summary: Где группа ошибалась
mark.students: Студенты
mark.student: Студент
mark.email: Эл. почта
mark.unnamed: Без имени, строка {row}
mark.unmarked: не проверено
mark.score: Результат
mark.step: Шаг
mark.column: Столбец
mark.row: Строка
mark.problem: Замечание
mark.stated: Ответ
mark.yours: Ваш ответ
mark.computed: Верное значение
mark.unit: Единица
mark.answered: Ответили
mark.first: Первая ошибка
mark.none_wrong: Ошибочных ответов нет.
mark.counts: 'Верно: {right} из {total}. Следствий ошибки: {carried}. Ошибок: {wrong}. Без ответа: {missing}.'
mark.follows: Из ваших предыдущих чисел получается {value}.
mark.given: Сверьте это значение с таблицами или с условием задачи.
mark.verdict: Вывод
mark.verdict.right: верно
mark.verdict.carried: следствие
mark.verdict.wrong: ошибка
mark.verdict.missing: пропущено
mark.means.right: совпадает с верным значением с точностью до округления
mark.means.carried: отличается, но верно следует из предыдущих чисел студента
mark.means.wrong: новая ошибка на этом шаге или на пропущенном перед ним
mark.means.missing: ответа нет
mark.sheet.marks: Оценки
mark.sheet.answers: Ответы
mark.sheet.steps: Шаги
mark.sheet.problems: Замечания к таблице
mark.group: Группа
mark.repeats: 'Строк, заменённых другой попыткой того же студента: {count}.'
mark.your_score: 'Результат: {score}.'
mark.worth: За следствие ошибки начислено {share} балла за верный ответ.
mark.sheet.reading: Как прочитана таблица
mark.read_as: Прочитан как
mark.role.student: имя студента
mark.role.variant: вариант
mark.role.email: электронный адрес
mark.role.detail: признак, различающий тёзок
mark.role.time: время ответа
mark.role.question: текст вопроса
mark.role.answer: ответы на вопрос
mark.role.unread: не прочитан

working.title: Проверить мой расчёт
working.part: Часть {number}
site.live.steps.advice: Введите свои числа; шаги, которых вы не делали, оставьте пустыми.
site.live.steps.check: Проверить шаги
site.live.steps.clear: Очистить
site.live.steps.right: Верно.
site.live.steps.carried: Верно следует из ваших предыдущих чисел.
site.live.steps.first: Первая ошибка.
site.live.steps.wrong: Ещё одна ошибка.
site.live.steps.start_at: 'Первая ошибка:'
site.live.steps.counts: 'Верно: {right}. Следует из предыдущих чисел: {carried}. Ошибок: {wrong}.'
site.live.steps.drift: Оставьте больше значащих цифр или поищите ошибку в упражнении, на которое опирается это.
site.live.steps.sound: 'Всё введённое верно. Шагов: {right} из {total}.'
site.live.steps.empty: Введите хотя бы одно число.
mark.mistake: Вероятная ошибка
mark.wrong_answers: Неверных ответов
mark.cause.row: Соседняя строка таблицы
mark.cause.grade: Соседний квалитет
mark.cause.sign: Потерянный знак
mark.cause.sibling: Одна величина взята вместо похожей
mark.cause.power: Единица или степень десяти
mark.cause.squares: Сложены величины вместо их квадратов
mark.cause.laplace: Функция Лапласа перепутана с функцией распределения
mark.cause.direction: Звено или слагаемое взято не с тем знаком
