# The gauge directive.
gauge.title.plug: 'Калибр-пробка для отверстия Ø{{ d | bare }} {class}'
gauge.title.snap: 'Калибр-скоба для вала Ø{{ d | bare }} {class}'
gauge.title.fit: 'Калибр-пробка и калибр-скоба для посадки Ø{{ d | bare }} {fit}'
gauge.d: Номинальный размер
gauge.class: Поле допуска
gauge.table.gauges: ГОСТ 24853
gauge.upper: Отклонения детали
gauge.lower: Нижнее отклонение детали
gauge.max: Наибольший предельный размер детали
gauge.min: Наименьший предельный размер детали
gauge.Z: Смещение поля допуска калибра ПР
gauge.Y: Допустимый выход изношенного калибра за границу
gauge.alpha: Компенсация погрешности контроля
gauge.H: Допуск на изготовление калибра
gauge.Hp: Допуск контрольного калибра
gauge.heading.plug: Калибр-пробка
gauge.heading.snap: Калибр-скоба
gauge.heading.control: Контрольные калибры для скобы
gauge.gomax: Наибольший размер нового калибра ПР
gauge.gomin: Наименьший размер нового калибра ПР
gauge.worn: Размер изношенного калибра ПР
gauge.nogomax: Наибольший размер калибра НЕ
gauge.nogomin: Наименьший размер калибра НЕ
gauge.go: Исполнительный размер калибра ПР
gauge.nogo: Исполнительный размер калибра НЕ
gauge.checkgomax: Наибольший размер калибра К-ПР
gauge.checkgomin: Наименьший размер калибра К-ПР
gauge.checknogomax: Наибольший размер калибра К-НЕ
gauge.checknogomin: Наименьший размер калибра К-НЕ
gauge.checkwornmax: Наибольший размер калибра К-И (контроль износа)
gauge.checkwornmin: Наименьший размер калибра К-И (контроль износа)
gauge.name.go: ПР
gauge.name.nogo: НЕ
gauge.name.worn: износ
gauge.name.checkgo: К-ПР
gauge.name.checknogo: К-НЕ
gauge.name.checkworn: К-И
gauge.name.part: Деталь
gauge.results.caption: 'Размеры калибров для Ø{{ d | bare }} {class}, мм'
gauge.results.caption.fit: 'Размеры калибров для Ø{{ d | bare }} {fit}, мм'
gauge.column.gauge: Калибр
gauge.column.drawing: Исполнительный размер
gauge.column.min: Наименьший
gauge.column.max: Наибольший
gauge.conclusion.plug: 'Отверстие годно, если пробка ПР входит в него, а пробка НЕ не входит. Пробку ПР изымают, когда она износится до {worn}.'
gauge.conclusion.snap: 'Вал годен, если сторона ПР проходит по нему, а сторона НЕ не проходит. Скобу изымают, когда сторона ПР износится до {worn}.'
gauge.conclusion.fit: 'Деталь годна, если калибр ПР проходит, а калибр НЕ не проходит. Пробку ПР изымают, когда она износится до {worn_hole}, а скобу — когда сторона ПР износится до {worn_shaft}.'
gauge.zones.caption: 'Схема расположения полей допусков Ø{{ d | bare }} {class} и калибров'
gauge.zones.caption.fit: 'Схема расположения полей допусков посадки Ø{{ d | bare }} {fit} и калибров'
gauge.zones.alt: 'Поле допуска детали — от {min} до {max}. Новый калибр ПР — от {gomin} до {gomax}, граница износа — {worn}; калибр НЕ — от {nogomin} до {nogomax}.'
gauge.zones.alt.fit: 'Отверстие — от {min_hole} до {max_hole}, новая пробка ПР — от {gomin_hole} до {gomax_hole}. Вал — от {min_shaft} до {max_shaft}, новая скоба ПР — от {gomin_shaft} до {gomax_shaft}.'
gauge.fit: Посадка
gauge.surface: Контролируемая поверхность
gauge.row.plug_go: Пробка ПР
gauge.row.plug_nogo: Пробка НЕ
gauge.row.snap_go: Скоба ПР
gauge.row.snap_nogo: Скоба НЕ
