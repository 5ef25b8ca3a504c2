# The interval directive.
interval.a: Межі інтервалу
interval.b: Верхня межа
interval.z1: Нормована нижня межа
interval.z2: Нормована верхня межа
interval.Phi1: Функція Лапласа для нижньої межі
interval.Phi2: Функція Лапласа для верхньої межі
interval.P: Імовірність потрапляння в інтервал

interval.normal.title: Нормальний закон від $z$ = {from} до {to}
interval.normal.conclusion: Між $z$ = {from} і $z$ = {to} лежить {P} нормальної сукупності.
interval.normal.caption: Площа під нормованою кривою Гауса від {from} до {to}
interval.normal.alt: Нормована крива Гауса, заштрихована від {from} до {to}. Заштрихована площа — {P}.
interval.clearance.title: Зазори від {from} до {to} у посадці {fit}
interval.clearance.conclusion: '{P} з’єднань {fit} мають зазор від {from} до {to}.'
interval.clearance.caption: З’єднання із зазором від {from} до {to}
interval.clearance.alt: Нормальна крива зазорів посадки {fit}, заштрихована від {from} до {to}. Заштрихована площа — {P}.
interval.interference.title: Натяги від {from} до {to} у посадці {fit}
interval.interference.conclusion: '{P} з’єднань {fit} мають натяг від {from} до {to}.'
interval.interference.caption: З’єднання з натягом від {from} до {to}
interval.interference.alt: Нормальна крива натягів посадки {fit}, заштрихована від {from} до {to}. Заштрихована площа — {P}.
