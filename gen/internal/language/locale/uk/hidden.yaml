# How a reference reads when its chapter is left out. "title" and "number" stand where only a number was asked for.
hidden.chapter: розд. «{title}» повного курсу
hidden.sec: підрозд. «{title}» повного курсу
hidden.eq: з розділу «{title}» повного курсу
hidden.eq.whole: формула з розділу «{title}» повного курсу
hidden.fig: рис. з розділу «{title}» повного курсу
hidden.tbl: табл. з розділу «{title}» повного курсу
hidden.exm: прикл. з розділу «{title}» повного курсу
hidden.exr: зад. з розділу «{title}» повного курсу
hidden.other: розд. «{title}» повного курсу
hidden.title: «{title}» повного курсу
hidden.number: з розділу «{title}» повного курсу
