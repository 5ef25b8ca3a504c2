# The thread directive.
thread.title: Різьба {name}
thread.d: Номінальний діаметр
thread.P: Крок
thread.P.given: Заданий крок
thread.bolt_position: Основне відхилення болта
thread.bolt_grade2: Ступінь точності середнього діаметра болта
thread.bolt_grade: Ступінь точності зовнішнього діаметра болта
thread.nut_position: Основне відхилення гайки
thread.nut_grade2: Ступінь точності середнього діаметра гайки
thread.nut_grade1: Ступінь точності внутрішнього діаметра гайки
thread.measured: Виміряний середній діаметр
thread.dP: Накопичена похибка кроку на довжині згвинчування
thread.dalpha: Похибка половини кута профілю
thread.dalpha_left: Похибки лівої та правої половин кута профілю
thread.dalpha_right: Похибка правої половини кута профілю
thread.table.coarse: великий, ISO 261
thread.table.standard: ISO 965-1
thread.heading.basic: Номінальний профіль
thread.heading.bolt: Болт
thread.heading.nut: Гайка
thread.heading.pair: Зазори за середнім діаметром
thread.heading.inspection: Придатність виміряної різьби
thread.d2: Середній діаметр, з округленням до 0,001 мм
thread.d1: Внутрішній діаметр, з округленням до 0,001 мм
thread.es: Верхнє відхилення всіх діаметрів
thread.es_g: Верхнє відхилення для основного відхилення g
thread.EI: Нижнє відхилення всіх діаметрів
thread.EI.mirrored: Нижнє відхилення всіх діаметрів; G симетричне до g
thread.Td2: Допуск середнього діаметра
thread.TD2: Допуск середнього діаметра
thread.Td: Допуск зовнішнього діаметра
thread.TD1: Допуск внутрішнього діаметра
thread.dmax: Найбільший зовнішній діаметр
thread.dmin: Найменший зовнішній діаметр
thread.d2max: Найбільший середній діаметр
thread.d2min: Найменший середній діаметр
thread.d1max: Найбільший внутрішній діаметр
thread.Dmin: Найменший зовнішній діаметр
thread.D2min: Найменший середній діаметр
thread.D2max: Найбільший середній діаметр
thread.D1min: Найменший внутрішній діаметр
thread.D1max: Найбільший внутрішній діаметр
thread.Smax: Найбільший зазор
thread.Smin: Найменший зазор
thread.angle: Середня абсолютна похибка половини кута профілю
thread.fP: Діаметральна компенсація похибки кроку
thread.falpha: Діаметральна компенсація похибки кута
thread.virtual: Зведений середній діаметр
thread.assembles: Умова згвинчуваності
thread.strong: Умова міцності витків
thread.verdict: Висновок
thread.verdict.good: придатна
thread.verdict.rework: виправний брак
thread.verdict.scrap: остаточний брак
thread.results.caption: Діаметри різьби {name}, мм
thread.column.diameter: Діаметр
thread.column.basic: Номінальний
thread.column.largest: Найбільший
thread.column.smallest: Найменший
thread.row.d: Болт, $d$
thread.row.d2: Болт, $d_2$
thread.row.d1: Болт, $d_1$
thread.row.D: Гайка, $D$
thread.row.D2: Гайка, $D_2$
thread.row.D1: Гайка, $D_1$
thread.conclusion.bolt: Середній діаметр болта {name} має бути від {d2min} до {d2max}, зовнішній — від {dmin} до {dmax}.
thread.conclusion.nut: Середній діаметр гайки {name} має бути від {D2min} до {D2max}, внутрішній — від {D1min} до {D1max}.
thread.conclusion.pair: Зазор за середнім діаметром у з’єднанні {name} — від {Smin} до {Smax}.
thread.conclusion.good: 'Різьба придатна за середнім діаметром: і виміряний ({measured}), і зведений ({virtual}) діаметри лежать у межах для {name}.'
thread.conclusion.rework: 'Виправний брак: зведений середній діаметр ({virtual}) не гарантує згвинчування. Запас металу є, тому різьбу можна спробувати прорізати повторно.'
thread.conclusion.scrap: 'Остаточний брак: за виміряного середнього діаметра {measured} витки надто тонкі.'
thread.zones.size: Ø{d2}
thread.zones.errors: похибки
thread.zones.caption: Поле допуску середнього діаметра різьби {name}. Похибки кроку й кута зміщують діаметр від виміряного ({measured}) до зведеного ({virtual})
thread.zones.alt: Поле допуску середнього діаметра різьби {name}, поруч — смуга від виміряного ({measured}) до зведеного ({virtual}) діаметра.
thread.profile.caption: Поля допусків різьби {name} відносно номінального профілю (товста лінія). Розміри в мм. Поля збільшено; на кожен бік різьби припадає половина відхилення
thread.profile.alt: Номінальний профіль різьби {name} з граничними діаметрами. Поле допуску болта лежить уздовж профілю з боку осі, поле гайки — з протилежного боку.
