# The gauge directive.
gauge.title.plug: 'Калібр-пробка для отвору Ø{{ d | bare }} {class}'
gauge.title.snap: 'Калібр-скоба для вала Ø{{ d | bare }} {class}'
gauge.title.fit: 'Калібр-пробка й калібр-скоба для посадки Ø{{ d | bare }} {fit}'
gauge.d: Номінальний розмір
gauge.class: Поле допуску
gauge.table.gauges: ГОСТ 24853
gauge.upper: Відхилення деталі
gauge.lower: Нижнє відхилення деталі
gauge.max: Найбільший граничний розмір деталі
gauge.min: Найменший граничний розмір деталі
gauge.Z: Зміщення поля допуску калібру ПР
gauge.Y: Допустимий вихід зношеного калібру за межу
gauge.alpha: Компенсація похибки контролю
gauge.H: Допуск на виготовлення калібру
gauge.Hp: Допуск контрольного калібру
gauge.heading.plug: Калібр-пробка
gauge.heading.snap: Калібр-скоба
gauge.heading.control: Контрольні калібри для скоби
gauge.gomax: Найбільший розмір нового калібру ПР
gauge.gomin: Найменший розмір нового калібру ПР
gauge.worn: Розмір зношеного калібру ПР
gauge.nogomax: Найбільший розмір калібру НЕ
gauge.nogomin: Найменший розмір калібру НЕ
gauge.go: Виконавчий розмір калібру ПР
gauge.nogo: Виконавчий розмір калібру НЕ
gauge.checkgomax: Найбільший розмір калібру К-ПР
gauge.checkgomin: Найменший розмір калібру К-ПР
gauge.checknogomax: Найбільший розмір калібру К-НЕ
gauge.checknogomin: Найменший розмір калібру К-НЕ
gauge.checkwornmax: Найбільший розмір калібру К-З (контроль зносу)
gauge.checkwornmin: Найменший розмір калібру К-З (контроль зносу)
gauge.name.go: ПР
gauge.name.nogo: НЕ
gauge.name.worn: знос
gauge.name.checkgo: К-ПР
gauge.name.checknogo: К-НЕ
gauge.name.checkworn: К-З
gauge.name.part: Деталь
gauge.results.caption: 'Розміри калібрів для Ø{{ d | bare }} {class}, мм'
gauge.results.caption.fit: 'Розміри калібрів для Ø{{ d | bare }} {fit}, мм'
gauge.column.gauge: Калібр
gauge.column.drawing: Виконавчий розмір
gauge.column.min: Найменший
gauge.column.max: Найбільший
gauge.conclusion.plug: 'Отвір придатний, якщо пробка ПР входить у нього, а пробка НЕ не входить. Пробку ПР вилучають, коли вона зноситься до {worn}.'
gauge.conclusion.snap: 'Вал придатний, якщо сторона ПР проходить по ньому, а сторона НЕ не проходить. Скобу вилучають, коли сторона ПР зноситься до {worn}.'
gauge.conclusion.fit: 'Деталь придатна, якщо калібр ПР проходить, а калібр НЕ не проходить. Пробку ПР вилучають, коли вона зноситься до {worn_hole}, а скобу — коли сторона ПР зноситься до {worn_shaft}.'
gauge.zones.caption: 'Схема розташування полів допусків Ø{{ d | bare }} {class} і калібрів'
gauge.zones.caption.fit: 'Схема розташування полів допусків посадки Ø{{ d | bare }} {fit} і калібрів'
gauge.zones.alt: 'Поле допуску деталі — від {min} до {max}. Новий калібр ПР — від {gomin} до {gomax}, межа зносу — {worn}; калібр НЕ — від {nogomin} до {nogomax}.'
gauge.zones.alt.fit: 'Отвір — від {min_hole} до {max_hole}, нова пробка ПР — від {gomin_hole} до {gomax_hole}. Вал — від {min_shaft} до {max_shaft}, нова скоба ПР — від {gomin_shaft} до {gomax_shaft}.'
gauge.fit: Посадка
gauge.surface: Контрольована поверхня
gauge.row.plug_go: Пробка ПР
gauge.row.plug_nogo: Пробка НЕ
gauge.row.snap_go: Скоба ПР
gauge.row.snap_nogo: Скоба НЕ
