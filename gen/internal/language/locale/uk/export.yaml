# Questions for Moodle.
export.task: Завдання {number}
export.question: Запитання {number}
export.how_to_answer: Введіть лише число, без одиниці вимірювання. Дробову частину відокремлюйте крапкою.
