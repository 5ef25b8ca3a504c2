site.answer.named: Неверно.
site.hint.next: Подсказка
site.hint.warning: Последняя подсказка содержит ответ. Ответ, введённый после неё, не будет засчитан.
site.hint.warning_step: Последняя подсказка содержит результат этого шага.
site.hint.last: Показать весь шаг
site.hint.told: Верно, но после последней подсказки ответ не засчитан.
site.solved.tick: Решено
site.solved.count: '{solved} из {total}'
site.solved.label: 'Решено задач:'
site.solved.clear: Очистить мои результаты
site.solved.confirm: Убрать отметки, а также ответы и подсказки в полях задач? Они хранятся только в этом браузере.
site.live.steps.entered: 'заполнено: {count}'
mark.hints: Подсказки
