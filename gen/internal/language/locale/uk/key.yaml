# The key directive.
key.title: Шпонкове з’єднання для вала Ø{{ d | bare }}
key.title.section: 'Шпонкове з’єднання зі шпонкою {{ b | bare }}×{{ h | bare }}'
key.title.length: 'Шпонкове з’єднання зі шпонкою {{ b | bare }}×{{ h | bare }}×{{ l | bare }}'
key.d: Діаметр вала
key.joint: Вид з’єднання
key.joint.free: вільне
key.joint.normal: нормальне
key.joint.close: щільне
key.key: Поле допуску ширини шпонки
key.table.keys: ISO/R 773
key.table.joints: вид з’єднання
key.table.lengths: ряд довжин
key.heading.sizes: Шпонка й пази
key.heading.shaft_slot: Шпонка в пазу вала
key.heading.hub_slot: Шпонка в пазу втулки
key.b: Ширина призматичної шпонки
key.h: Висота шпонки
key.t1: Глибина паза вала
key.t2: Глибина паза втулки
key.a1: Розмір вала до дна паза
key.a2: Розмір отвору до дна паза
key.es: Відхилення ширини шпонки
key.ei: Нижнє відхилення ширини шпонки
key.keymax: Найбільша ширина шпонки
key.keymin: Найменша ширина шпонки
key.shaft: Поле допуску паза вала
key.ES_shaft: Відхилення ширини паза вала
key.EI_shaft: Нижнє відхилення ширини паза вала
key.shaftmax: Найбільша ширина паза вала
key.shaftmin: Найменша ширина паза вала
key.Smax_shaft: Найбільший зазор у пазу вала
key.Smin_shaft: Найменший зазор у пазу вала
key.Nmax_shaft: Найбільший натяг у пазу вала
key.row.shaft: Паз вала
key.zone.shaft: 'Паз вала {shaft}'
key.hub: Поле допуску паза втулки
key.ES_hub: Відхилення ширини паза втулки
key.EI_hub: Нижнє відхилення ширини паза втулки
key.hubmax: Найбільша ширина паза втулки
key.hubmin: Найменша ширина паза втулки
key.Smax_hub: Найбільший зазор у пазу втулки
key.Smin_hub: Найменший зазор у пазу втулки
key.Nmax_hub: Найбільший натяг у пазу втулки
key.row.hub: Паз втулки
key.zone.hub: 'Паз втулки {hub}'
key.row.key: Шпонка
key.zone.key: 'Шпонка {key}'
key.results.caption: Ширина шпонки й пазів, мм
key.column.part: Елемент
key.column.size: Розмір
key.column.min: Найменший
key.column.max: Найбільший
key.conclusion.loose: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, у пазу втулки — {hub}/{key}. Натягу немає в жодному пазу.'
key.conclusion.tight: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, у пазу втулки — {hub}/{key}. Натяг може сягати {Nmax_shaft} у пазу вала і {Nmax_hub} у пазу втулки.'
key.conclusion.mixed: 'Шпонка {{ b | bare }}×{{ h | bare }}; посадка в пазу вала — {shaft}/{key}, у пазу втулки — {hub}/{key}. Натяг можливий лише в одному з пазів.'
key.zones.caption: Схема розташування полів допусків ширини шпонки й пазів
key.zones.alt: 'Поле допуску шпонки — від {ei} до {es}, паза вала — від {EI_shaft} до {ES_shaft}, паза втулки — від {EI_hub} до {ES_hub}.'
key.l: Довжина шпонки
key.form: Виконання шпонки
key.lmin: Найменша довжина шпонки цього перерізу
key.lmax: Найбільша довжина шпонки цього перерізу
key.b_usual: Для такого вала стандарт дає інший переріз
key.h_usual: Висота стандартної шпонки для такого вала
key.ES_depth: Верхнє відхилення глибини пазів, нижнє дорівнює 0
