# The simulate directive.
simulate.title: Имитационное моделирование посадки {fit}
simulate.heading.count: Результат моделирования
simulate.heading.compare: Сравнение с нормальным законом
simulate.law.normal: Размеры отверстий и валов разыгрываются по нормальному закону (начальное число генератора {seed}).
simulate.law.uniform: Размеры отверстий и валов разыгрываются по равномерному закону в пределах $\pm 3\sigma_D$ и $\pm 3\sigma_d$ от средних (начальное число генератора {seed}).
simulate.law.triangular: Размеры отверстий и валов разыгрываются по закону треугольника в пределах $\pm 3\sigma_D$ и $\pm 3\sigma_d$ от средних (начальное число генератора {seed}).
simulate.narrowed: Рассеяние каждой детали разделено на $K_\Sigma$, поэтому моделирование принимает этот коэффициент, а не проверяет его.
simulate.screened: Деталь вне поля допуска бракуют и заменяют.
simulate.n: Число соединений
simulate.scrappedD: Забраковано отверстий
simulate.scrappedd: Забраковано валов
simulate.scrapD: Доля брака отверстий
simulate.scrapd: Доля брака валов
simulate.nS: Соединений с зазором
simulate.PS: Доля соединений с зазором
simulate.PN: Доля соединений с натягом
simulate.se: Стандартная ошибка доли
simulate.mean: Выборочный средний зазор
simulate.s: Выборочное среднее квадратическое отклонение
simulate.analytic: Доля с зазором по всей нормальной кривой
simulate.se0: Ожидаемая стандартная ошибка
simulate.deviation: Нормированное расхождение
simulate.agrees: Условие согласия

simulate.found: 'Смоделировано соединений: {n}; с зазором — {PS}; стандартная ошибка — {se}.'
simulate.found.alike: 'Смоделировано соединений: {n}; с зазором — {PS}; иной исход слишком редок для такой выборки.'
simulate.conclusion.normal: Нормальный закон даёт {analytic}; нормированное расхождение — {distance}.
simulate.conclusion.other: Нормальный закон без контроля деталей дал бы {analytic}.

simulate.legend.curve: нормальный закон
simulate.histogram.caption: Смоделированные зазоры посадки {fit} (столбцы) и нормальный закон (кривая)
simulate.histogram.alt: Гистограмма зазоров со средним {mean} и средним квадратическим отклонением {s}; правее нуля — {PS} из {n}. Нормальная кривая над ней имеет среднее {Sm} и отклонение {sigma}.
