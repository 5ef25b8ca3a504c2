tables.title: Таблиці
tables.intro: 'Ці таблиці складено з тих самих даних, що й розв’язані приклади. Розмір на межі двох інтервалів належить до меншого: 30 мм — це «понад 18 до 30». Риска означає, що значення в таблиці немає.'
tables.link: таблиця
tables.link.named: 'таблиця: {name}'
tables.link.beyond: за межами таблиці
tables.any: усі
tables.range.over: понад {lower}
tables.range.from: від {lower}
tables.range.upto: до {upper}
tables.range.below: менше {upper}
tables.range.over.upto: понад {lower} до {upper}
tables.range.from.upto: від {lower} до {upper}
tables.range.over.below: понад {lower}, менше {upper}
tables.range.from.below: від {lower}, менше {upper}
tables.column.range: Інтервал
tables.column.size: Розмір
tables.column.grade: Квалітет
tables.column.grade-size: Квалітет; розмір, мм
tables.column.thread-grade: Ступінь {grade}
tables.column.other-grades: інші
tables.column.basic: Основне поле
tables.column.preferred: Переважні
tables.column.others: Інші
tables.column.duty: Режим роботи
tables.column.type-duty: Тип, режим
tables.column.ordinary: Класи 0, 6
tables.column.precise: Класи 5, 4
tables.column.number: Номер
tables.column.joint: З’єднання
tables.column.shaft-slot: Паз вала
tables.column.hub-slot: Паз втулки
tables.column.series: Серія
tables.source.iso286: ISO 286, за відкритими відтвореннями; із самим стандартом не звірено.
tables.source.fits: ISO 286-1:2010, за відкритими відтвореннями; переважні посадки взято з одного з них.
tables.source.unit: Обчислено за формулою ISO 286.
tables.source.computed: Обчислено за нормальним законом.
tables.source.rings: ISO 492 і ГОСТ 520, за сканом ГОСТ 520-2011 і каталогами виробників.
tables.source.seats: За каталогами URB, KINEX, EPK і SKF, які подекуди різняться.
tables.source.balls: ГОСТ 8338-75, за сканом; розміри збігаються з каталогами виробників.
tables.source.keys: ISO/R 773 і DIN 6885-1, за відкритими відтвореннями.
tables.source.splines: ISO 14 і ГОСТ 1139, за відкритими відтвореннями.
tables.source.pitches: ISO 261, за відкритими відтвореннями.
tables.source.threads: ISO 965-1, за відкритими відтвореннями.
tables.source.gauges: ГОСТ 24853, за відкритими відтвореннями; квалітети 8–16 взято з одного з них.
tables.tolerances.group: Стандартні допуски
tables.tolerances.intro: Квалітети 14–18 не застосовують для розмірів до 1 мм.
tables.grades: Квалітети 5–14, мкм
tables.other-grades: Найточніші й найгрубіші квалітети, мкм
tables.limits.group: Граничні відхилення
tables.limits.intro: Верхнє відхилення стоїть над нижнім. Для поля допуску, якого тут немає, скористайтеся основними відхиленнями. Відхилення A, B, a і b не застосовують для розмірів до 1 мм.
tables.limits.hole: Отвори {letters}, мкм
tables.limits.shaft: Вали {letters}, мкм
tables.js.note: 'JS і js дорівнюють ±IT/2, як в ISO 286:2010. У квалітетах 7–11 ГОСТ 25347-82 спершу зменшує непарний IT до парного числа: ±10,5 стає ±10.'
tables.fundamental.group: Основні відхилення
tables.fundamental.intro: 'Літера поля допуску дає одне відхилення. Друге віддалене від нього на стандартний допуск IT. Для JS і js таблиця не потрібна: їхні відхилення дорівнюють ±IT/2.'
tables.shafts-es: 'Вали a–h: верхнє відхилення es, мкм'
tables.shafts-es.note: Нижнє відхилення $ei = es - \mathrm{IT}$.
tables.shafts-ei: 'Вали j–p: нижнє відхилення ei, мкм'
tables.shafts-ei.note: Верхнє відхилення $es = ei + \mathrm{IT}$.
tables.shafts-ei-r: 'Вали r–zc: нижнє відхилення ei, мкм'
tables.shafts-ei-r.note: Верхнє відхилення $es = ei + \mathrm{IT}$.
tables.holes-ei: 'Отвори A–H: нижнє відхилення EI, мкм'
tables.holes-ei.note: Верхнє відхилення $ES = EI + \mathrm{IT}$.
tables.holes-es: 'Отвори J–N: верхнє відхилення ES, мкм'
tables.holes-es.note: 'Δ візьміть із таблиці нижче. Нижнє відхилення $EI = ES - \mathrm{IT}$. Єдиний виняток: M6 понад 250 до 315 мм має ES = −9 мкм.'
tables.holes-es-p: 'Отвори P–ZC: верхнє відхилення ES, мкм'
tables.holes-es-p.note: Це значення для квалітету 8 і грубіших. У квалітеті 7 і точніших додайте Δ з наступної таблиці. Нижнє відхилення $EI = ES - \mathrm{IT}$.
tables.delta: Поправка Δ, мкм
tables.delta.note: Її додають до ES отворів K, M і N до квалітету 8 та P–ZC до квалітету 7 включно. Понад 500 мм поправки немає.
tables.fits.group: Рекомендовані посадки
tables.hole-basis: Система отвору
tables.shaft-basis: Система вала
tables.chains.group: Розмірні ланцюги
tables.unit: Одиниця допуску
tables.unit.note: $i = 0{,}45\sqrt[3]{D} + 0{,}001D$, а понад 500 мм — $0{,}004D + 2{,}1$. Тут $D$ — середнє геометричне меж інтервалу; перший інтервал рахують від 1 мм.
tables.units: Кількість одиниць допуску у квалітеті
tables.probability.group: Нормальний закон
tables.laplace: Функція Лапласа Φ(z)
tables.laplace.note: $\Phi(z)$ — площа під нормальною кривою від 0 до $z$, причому $\Phi(-z) = -\Phi(z)$. Рядок дає десяті частки $z$, а стовпець — соті. За останнім рядком беріть 0,5.
tables.bearing.group: Підшипники кочення
tables.inner-rings: Отвір внутрішнього кільця, мкм
tables.inner-rings.note: Цифра після L — клас точності підшипника. Верхнє відхилення стоїть над нижнім.
tables.outer-rings: Зовнішній діаметр зовнішнього кільця, мкм
tables.bearing-duties: Режим роботи
tables.bearing-duties.note: $P$ — навантаження, $C$ — динамічна вантажність.
tables.bearing-shafts: Поля допусків вала
tables.bearing-shafts.note: Для внутрішнього кільця, що обертається відносно навантаження. Якщо воно нерухоме, вал має поле g6, а в класах 5 і 4 — g5.
tables.bearing-housings: Поля допусків корпусу
tables.bearing-housings.note: Для зовнішнього кільця, що обертається відносно навантаження. Якщо воно нерухоме, корпус має поле H7, а в класах 5 і 4 — H6.
tables.bearing-balls: Радіальні кулькові підшипники
tables.bearing-balls.note: $d$ — діаметр отвору, $D$ — зовнішній діаметр, $B$ — ширина, $C$ — динамічна вантажність. За ГОСТ підшипники 6005 і 6205 мають номери 105 і 205. Виробники вказують для того самого підшипника різну вантажність, тому якщо $C$ задано в умові, беріть його.
tables.key.group: Призматичні шпонки
tables.keys: Переріз шпонки
tables.keys.note: $d$ — діаметр вала; $b$ і $h$ — ширина й висота шпонки.
tables.key-sections: Глибини пазів
tables.key-sections.note: $t_1$ — глибина паза вала, $t_2$ — паза втулки. $ES_t$ — верхнє відхилення обох, нижнє дорівнює 0. Довжина шпонки — від $l_{\min}$ до $l_{\max}$. Наведено лише значення, підтверджені двома джерелами; замість решти стоїть риска.
tables.key-lengths: Довжини шпонок, мм
tables.key-joints: Поля допусків ширини пазів
tables.key-joints.note: Ширина самої шпонки має поле h9.
tables.spline.group: Шліцьові з’єднання
tables.splines: Прямобічні шліци
tables.splines.note: $z$ — кількість зубів, $b$ — їхня ширина; $d$ і $D$ — внутрішній і зовнішній діаметри. $d_1$ — найменший внутрішній діаметр вала, якщо центрують не по ньому.
tables.thread.group: Метрична різьба
tables.thread.intro: $d$ або $D$ — номінальний діаметр, $P$ — крок. У таблицях допусків кожен стовпець — це ступінь точності.
tables.thread-coarse-pitch: Великі кроки
tables.thread-deviations: Верхнє відхилення es болта, мкм
tables.thread-deviations.note: Для h $es = 0$. Гайка H має $EI = 0$, а гайка G — значення для g зі знаком плюс.
tables.thread-bolt-crest: 'Болт: допуск зовнішнього діаметра, мкм'
tables.thread-bolt-crest.note: $T_d$ за кроком і ступенем точності.
tables.thread-bolt-flanks: 'Болт: допуск середнього діаметра, мкм'
tables.thread-bolt-flanks.note: $T_{d2}$ за номінальним діаметром, кроком і ступенем точності.
tables.thread-nut-crest: 'Гайка: допуск внутрішнього діаметра, мкм'
tables.thread-nut-crest.note: $T_{D1}$ за кроком і ступенем точності.
tables.thread-nut-flanks: 'Гайка: допуск середнього діаметра, мкм'
tables.thread-nut-flanks.note: $T_{D2}$ за номінальним діаметром, кроком і ступенем точності.
tables.gauge.group: Граничні калібри
tables.gauges: Зміщення й допуски калібрів
tables.gauges.note: Для пробки $Z$ — зміщення поля допуску калібру ПР, $Y$ — допустимий вихід зношеного калібру за межу, $\alpha$ — компенсація похибки контролю, $H$ — допуск. Індекс 1 позначає те саме для скоби, а $H_p$ — допуск її контрольних калібрів.
tables.own.group: Таблиці цього курсу
