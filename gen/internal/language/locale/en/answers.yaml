# Hints at answer boxes, and what a reader has solved.
site.answer.named: Not correct.
site.hint.next: Hint
site.hint.warning: The last hint gives the answer. An answer typed after it does not count as solved.
site.hint.warning_step: The last hint gives the value of this step.
site.hint.last: Show the whole step
site.hint.told: Correct, but after the last hint it does not count as solved.
site.solved.tick: Solved
site.solved.count: '{solved} of {total}'
site.solved.label: 'Exercises solved:'
site.solved.clear: Clear my progress
site.solved.confirm: Remove the ticks, and the answers and hints in the exercises’ boxes? They are kept only in this browser.
site.live.steps.entered: 'filled in: {count}'
mark.hints: Hints
