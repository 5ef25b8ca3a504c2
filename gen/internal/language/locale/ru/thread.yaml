# The thread directive.
thread.title: Резьба {name}
thread.d: Номинальный диаметр
thread.P: Шаг
thread.P.given: Заданный шаг
thread.bolt_position: Основное отклонение болта
thread.bolt_grade2: Степень точности среднего диаметра болта
thread.bolt_grade: Степень точности наружного диаметра болта
thread.nut_position: Основное отклонение гайки
thread.nut_grade2: Степень точности среднего диаметра гайки
thread.nut_grade1: Степень точности внутреннего диаметра гайки
thread.measured: Измеренный средний диаметр
thread.dP: Накопленная погрешность шага на длине свинчивания
thread.dalpha: Погрешность половины угла профиля
thread.dalpha_left: Погрешности левой и правой половин угла профиля
thread.dalpha_right: Погрешность правой половины угла профиля
thread.table.coarse: крупный, ISO 261
thread.table.standard: ISO 965-1
thread.heading.basic: Номинальный профиль
thread.heading.bolt: Болт
thread.heading.nut: Гайка
thread.heading.pair: Зазоры по среднему диаметру
thread.heading.inspection: Годность измеренной резьбы
thread.d2: Средний диаметр, с округлением до 0,001 мм
thread.d1: Внутренний диаметр, с округлением до 0,001 мм
thread.es: Верхнее отклонение всех диаметров
thread.es_g: Верхнее отклонение для основного отклонения g
thread.EI: Нижнее отклонение всех диаметров
thread.EI.mirrored: Нижнее отклонение всех диаметров; G симметрично g
thread.Td2: Допуск среднего диаметра
thread.TD2: Допуск среднего диаметра
thread.Td: Допуск наружного диаметра
thread.TD1: Допуск внутреннего диаметра
thread.dmax: Наибольший наружный диаметр
thread.dmin: Наименьший наружный диаметр
thread.d2max: Наибольший средний диаметр
thread.d2min: Наименьший средний диаметр
thread.d1max: Наибольший внутренний диаметр
thread.Dmin: Наименьший наружный диаметр
thread.D2min: Наименьший средний диаметр
thread.D2max: Наибольший средний диаметр
thread.D1min: Наименьший внутренний диаметр
thread.D1max: Наибольший внутренний диаметр
thread.Smax: Наибольший зазор
thread.Smin: Наименьший зазор
thread.angle: Средняя абсолютная погрешность половины угла профиля
thread.fP: Диаметральная компенсация погрешности шага
thread.falpha: Диаметральная компенсация погрешности угла
thread.virtual: Приведённый средний диаметр
thread.assembles: Условие свинчиваемости
thread.strong: Условие прочности витков
thread.verdict: Заключение
thread.verdict.good: годная
thread.verdict.rework: исправимый брак
thread.verdict.scrap: окончательный брак
thread.results.caption: Диаметры резьбы {name}, мм
thread.column.diameter: Диаметр
thread.column.basic: Номинальный
thread.column.largest: Наибольший
thread.column.smallest: Наименьший
thread.row.d: Болт, $d$
thread.row.d2: Болт, $d_2$
thread.row.d1: Болт, $d_1$
thread.row.D: Гайка, $D$
thread.row.D2: Гайка, $D_2$
thread.row.D1: Гайка, $D_1$
thread.conclusion.bolt: Средний диаметр болта {name} должен быть от {d2min} до {d2max}, наружный — от {dmin} до {dmax}.
thread.conclusion.nut: Средний диаметр гайки {name} должен быть от {D2min} до {D2max}, внутренний — от {D1min} до {D1max}.
thread.conclusion.pair: Зазор по среднему диаметру в соединении {name} — от {Smin} до {Smax}.
thread.conclusion.good: 'Резьба годна по среднему диаметру: и измеренный ({measured}), и приведённый ({virtual}) диаметры лежат в пределах для {name}.'
thread.conclusion.rework: 'Исправимый брак: приведённый средний диаметр ({virtual}) не гарантирует свинчивания. Запас металла есть, поэтому резьбу можно попытаться прорезать повторно.'
thread.conclusion.scrap: 'Окончательный брак: при измеренном среднем диаметре {measured} витки слишком тонкие.'
thread.zones.size: Ø{d2}
thread.zones.errors: погрешности
thread.zones.caption: Поле допуска среднего диаметра резьбы {name}. Погрешности шага и угла смещают диаметр от измеренного ({measured}) до приведённого ({virtual})
thread.zones.alt: Поле допуска среднего диаметра резьбы {name}, рядом — полоса от измеренного ({measured}) до приведённого ({virtual}) диаметра.
thread.profile.caption: Поля допусков резьбы {name} относительно номинального профиля (толстая линия). Размеры в мм. Поля увеличены; на каждую сторону резьбы приходится половина отклонения
thread.profile.alt: Номинальный профиль резьбы {name} с предельными диаметрами. Поле допуска болта лежит вдоль профиля со стороны оси, поле гайки — с противоположной стороны.
