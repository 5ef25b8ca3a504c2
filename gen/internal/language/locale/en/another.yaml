# A live book: the other problems of an exercise with a draw.
site.another.next: Another like this
site.another.printed: Back to the printed problem
site.another.resume: Back to problem {number}
site.another.waiting: "Loading your problem {number}…"
site.another.number: "With other data: problem {number} of {size}"
site.another.again: You have seen them all, so they start again.
