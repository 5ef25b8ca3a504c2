# A live book: the other problems of an exercise with a draw.
site.another.next: Ще одна така задача
site.another.printed: До задачі з книги
site.another.resume: До задачі {number}
site.another.waiting: "Завантажується ваша задача {number}…"
site.another.number: "З іншими даними: задача {number} із {size}"
site.another.again: Ви переглянули всі, тож вони починаються знову.
