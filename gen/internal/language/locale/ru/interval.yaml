# The interval directive.
interval.a: Границы интервала
interval.b: Верхняя граница
interval.z1: Нормированная нижняя граница
interval.z2: Нормированная верхняя граница
interval.Phi1: Функция Лапласа для нижней границы
interval.Phi2: Функция Лапласа для верхней границы
interval.P: Вероятность попадания в интервал

interval.normal.title: Нормальный закон от $z$ = {from} до {to}
interval.normal.conclusion: Между $z$ = {from} и $z$ = {to} лежит {P} нормальной совокупности.
interval.normal.caption: Площадь под нормированной кривой Гаусса от {from} до {to}
interval.normal.alt: Нормированная кривая Гаусса, заштрихованная от {from} до {to}. Заштрихованная площадь — {P}.
interval.clearance.title: Зазоры от {from} до {to} в посадке {fit}
interval.clearance.conclusion: '{P} соединений {fit} имеют зазор от {from} до {to}.'
interval.clearance.caption: Соединения с зазором от {from} до {to}
interval.clearance.alt: Нормальная кривая зазоров посадки {fit}, заштрихованная от {from} до {to}. Заштрихованная площадь — {P}.
interval.interference.title: Натяги от {from} до {to} в посадке {fit}
interval.interference.conclusion: '{P} соединений {fit} имеют натяг от {from} до {to}.'
interval.interference.caption: Соединения с натягом от {from} до {to}
interval.interference.alt: Нормальная кривая натягов посадки {fit}, заштрихованная от {from} до {to}. Заштрихованная площадь — {P}.
