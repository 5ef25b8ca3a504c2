# A live book: the other problems of an exercise with a draw.
site.another.next: Ещё одна такая задача
site.another.printed: К задаче из книги
site.another.resume: К задаче {number}
site.another.waiting: "Загружается ваша задача {number}…"
site.another.number: "С другими данными: задача {number} из {size}"
site.another.again: Вы просмотрели все, поэтому они начинаются заново.
