kind.file: Увесь файл
kind.front: Налаштування лекції
kind.paragraph: Абзац
kind.heading: Заголовок
kind.list: Список
kind.table: Таблиця
kind.formula: Формула
kind.picture: Рисунок
kind.example: Приклад
kind.exercise: Задача
kind.solution: Розв’язання
kind.box: Врізка
kind.text: Текст
part.words: Слова цією мовою
part.data: Дані для всіх мов
unseen: Читачі цього не бачать. Клацніть, щоб змінити.
save: Зберегти
cancel: Скасувати
delete: Вилучити
wider: Показати ширше
saved: Збережено у {files}.
deleted: Вилучено з {files}. Цю зміну можна скасувати.
not_saved: "Не збережено: {why}"
discarded: Зміну не збережено.
bring_back: Повернути набране
inner_first: Спершу збережіть або скасуйте розпочату тут зміну.
checking: Перевіряємо решту книги…
elsewhere: "Проблем, які це спричинить деінде: {count}"
recode: Перетворити файл на UTF-8 і зберегти
drafts: "Не збережено на інших сторінках: {count}"
errors: "Помилок: {count}"
warnings: "Попереджень: {count}"
errors.advice: Доки їх не виправлено, книгу не можна передати студентам. Виберіть помилку, щоб відкрити її місце.
problem.place: "{lesson}, рядок {line}"
conflict.changed: "Поки ви набирали, цей текст змінили деінде. Ваш варіант вище, його ще не збережено. У файлі тепер таке:"
conflict.deleted: Поки ви набирали, цей текст вилучили або перенесли. Ваш варіант вище, його ще не збережено.
conflict.no_file: У книзі більше немає файлу {file}. Скопіюйте свій текст туди, де він тепер потрібен.
conflict.both: Залишити обидва
conflict.mine: Замінити моїм
conflict.put_back: Вставити мій сюди
keep: Залишити в лекції
keep.unchanged: Спершу змініть якесь значення.
keep.computed: Одне з цих значень береться з варіанта або з іншого прикладу. Клацніть приклад і змініть його текст.
keep.by_hand: Ці значення не вдається вписати в приклад у тому вигляді, як його записано. Клацніть приклад і змініть його текст.
picture.caption: Підпис
picture.unknown: Браузери не показують такого зображення. Збережіть його як PNG, JPEG або SVG.
picture.large: Зображення більше за {limit} МБ. Спершу зменште його.
picture.where: Покладіть зображення на абзац, після якого воно має стояти.
step.changed: зміна у {file}
step.added: доповнення у {file}
step.deleted: вилучення з {file}
step.kept: нові значення у {file}
step.picture: новий рисунок {file}
step.recoded: перетворення {file} на UTF-8
