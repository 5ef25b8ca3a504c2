site.answer.named: Неправильно.
site.hint.next: Підказка
site.hint.warning: Остання підказка містить відповідь. Відповідь, уведену після неї, не буде зараховано.
site.hint.warning_step: Остання підказка містить результат цього кроку.
site.hint.last: Показати весь крок
site.hint.told: Правильно, але після останньої підказки відповідь не зараховано.
site.solved.tick: Розв’язано
site.solved.count: '{solved} з {total}'
site.solved.label: 'Розв’язано задач:'
site.solved.clear: Очистити мої результати
site.solved.confirm: Прибрати позначки, а також відповіді й підказки в полях задач? Вони зберігаються лише в цьому браузері.
site.live.steps.entered: 'заповнено: {count}'
mark.hints: Підказки
