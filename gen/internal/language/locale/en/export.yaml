# Questions for Moodle.
export.task: Task {number}
export.question: Question {number}
export.how_to_answer: Type the number alone, without its unit. Use a point for decimals.
