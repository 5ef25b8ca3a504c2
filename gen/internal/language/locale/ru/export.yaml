# Questions for Moodle.
export.task: Задание {number}
export.question: Вопрос {number}
export.how_to_answer: Введите только число, без единицы измерения. Дробную часть отделяйте точкой.
