# The key directive.
key.title: Шпоночное соединение для вала Ø{{ d | bare }}
key.title.section: 'Шпоночное соединение со шпонкой {{ b | bare }}×{{ h | bare }}'
key.title.length: 'Шпоночное соединение со шпонкой {{ b | bare }}×{{ h | bare }}×{{ l | bare }}'
key.d: Диаметр вала
key.joint: Вид соединения
key.joint.free: свободное
key.joint.normal: нормальное
key.joint.close: плотное
key.key: Поле допуска ширины шпонки
key.table.keys: ISO/R 773
key.table.joints: вид соединения
key.table.lengths: ряд длин
key.heading.sizes: Шпонка и пазы
key.heading.shaft_slot: Шпонка в пазу вала
key.heading.hub_slot: Шпонка в пазу втулки
key.b: Ширина призматической шпонки
key.h: Высота шпонки
key.t1: Глубина паза вала
key.t2: Глубина паза втулки
key.a1: Размер вала до дна паза
key.a2: Размер отверстия до дна паза
key.es: Отклонения ширины шпонки
key.ei: Нижнее отклонение ширины шпонки
key.keymax: Наибольшая ширина шпонки
key.keymin: Наименьшая ширина шпонки
key.shaft: Поле допуска паза вала
key.ES_shaft: Отклонения ширины паза вала
key.EI_shaft: Нижнее отклонение ширины паза вала
key.shaftmax: Наибольшая ширина паза вала
key.shaftmin: Наименьшая ширина паза вала
key.Smax_shaft: Наибольший зазор в пазу вала
key.Smin_shaft: Наименьший зазор в пазу вала
key.Nmax_shaft: Наибольший натяг в пазу вала
key.row.shaft: Паз вала
key.zone.shaft: 'Паз вала {shaft}'
key.hub: Поле допуска паза втулки
key.ES_hub: Отклонения ширины паза втулки
key.EI_hub: Нижнее отклонение ширины паза втулки
key.hubmax: Наибольшая ширина паза втулки
key.hubmin: Наименьшая ширина паза втулки
key.Smax_hub: Наибольший зазор в пазу втулки
key.Smin_hub: Наименьший зазор в пазу втулки
key.Nmax_hub: Наибольший натяг в пазу втулки
key.row.hub: Паз втулки
key.zone.hub: 'Паз втулки {hub}'
key.row.key: Шпонка
key.zone.key: 'Шпонка {key}'
key.results.caption: Ширина шпонки и пазов, мм
key.column.part: Элемент
key.column.size: Размер
key.column.min: Наименьший
key.column.max: Наибольший
key.conclusion.loose: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, в пазу втулки — {hub}/{key}. Натяга нет ни в одном пазу.'
key.conclusion.tight: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, в пазу втулки — {hub}/{key}. Натяг может достигать {Nmax_shaft} в пазу вала и {Nmax_hub} в пазу втулки.'
key.conclusion.mixed: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, в пазу втулки — {hub}/{key}. Натяг возможен только в одном из пазов.'
key.zones.caption: Схема расположения полей допусков ширины шпонки и пазов
key.zones.alt: 'Поле допуска шпонки — от {ei} до {es}, паза вала — от {EI_shaft} до {ES_shaft}, паза втулки — от {EI_hub} до {ES_hub}.'
key.l: Длина шпонки
key.form: Исполнение шпонки
key.lmin: Наименьшая длина шпонки этого сечения
key.lmax: Наибольшая длина шпонки этого сечения
key.b_usual: Для такого вала стандарт даёт другое сечение
key.h_usual: Высота стандартной шпонки для такого вала
key.ES_depth: Верхнее отклонение глубины пазов, нижнее равно 0
