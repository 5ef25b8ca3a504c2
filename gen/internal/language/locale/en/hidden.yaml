# How a reference reads when its chapter is left out. "title" and "number" stand where only a number was asked for.
hidden.chapter: the chapter “{title}” of the full course
hidden.sec: the section “{title}” of the full course
hidden.eq: an equation in the chapter “{title}” of the full course
hidden.eq.whole: an equation in the chapter “{title}” of the full course
hidden.fig: a figure in the chapter “{title}” of the full course
hidden.tbl: a table in the chapter “{title}” of the full course
hidden.exm: an example in the chapter “{title}” of the full course
hidden.exr: an exercise in the chapter “{title}” of the full course
hidden.other: the chapter “{title}” of the full course
hidden.title: “{title}” of the full course
hidden.number: in the chapter “{title}” of the full course
