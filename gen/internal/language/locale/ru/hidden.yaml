# How a reference reads when its chapter is left out. "title" and "number" stand where only a number was asked for.
hidden.chapter: гл. «{title}» полного курса
hidden.sec: разд. «{title}» полного курса
hidden.eq: из главы «{title}» полного курса
hidden.eq.whole: формула из главы «{title}» полного курса
hidden.fig: рис. из главы «{title}» полного курса
hidden.tbl: табл. из главы «{title}» полного курса
hidden.exm: прим. из главы «{title}» полного курса
hidden.exr: зад. из главы «{title}» полного курса
hidden.other: гл. «{title}» полного курса
hidden.title: «{title}» полного курса
hidden.number: из главы «{title}» полного курса
