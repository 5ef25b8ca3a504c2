# The simulate directive.
simulate.title: Імітаційне моделювання посадки {fit}
simulate.heading.count: Результат моделювання
simulate.heading.compare: Порівняння з нормальним законом
simulate.law.normal: Розміри отворів і валів генерують за нормальним законом (початкове число генератора {seed}).
simulate.law.uniform: Розміри отворів і валів генерують за рівномірним законом у межах $\pm 3\sigma_D$ і $\pm 3\sigma_d$ від середніх (початкове число генератора {seed}).
simulate.law.triangular: Розміри отворів і валів генерують за законом трикутника в межах $\pm 3\sigma_D$ і $\pm 3\sigma_d$ від середніх (початкове число генератора {seed}).
simulate.narrowed: Розсіювання кожної деталі поділено на $K_\Sigma$, тож моделювання приймає цей коефіцієнт, а не перевіряє його.
simulate.screened: Деталь поза полем допуску бракують і замінюють.
simulate.n: Кількість з’єднань
simulate.scrappedD: Забраковано отворів
simulate.scrappedd: Забраковано валів
simulate.scrapD: Частка браку отворів
simulate.scrapd: Частка браку валів
simulate.nS: З’єднань із зазором
simulate.PS: Частка з’єднань із зазором
simulate.PN: Частка з’єднань із натягом
simulate.se: Стандартна похибка частки
simulate.mean: Вибірковий середній зазор
simulate.s: Вибіркове середньоквадратичне відхилення
simulate.analytic: Частка із зазором за всією нормальною кривою
simulate.se0: Очікувана стандартна похибка
simulate.deviation: Нормована розбіжність
simulate.agrees: Умова узгодженості

simulate.found: 'Змодельовано з’єднань: {n}; із зазором — {PS}; стандартна похибка — {se}.'
simulate.found.alike: 'Змодельовано з’єднань: {n}; із зазором — {PS}; інший результат надто рідкісний для такої вибірки.'
simulate.conclusion.normal: Нормальний закон дає {analytic}; нормована розбіжність за модулем становить {distance}.
simulate.conclusion.other: Нормальний закон без контролю деталей дав би {analytic}.

simulate.legend.curve: нормальний закон
simulate.histogram.caption: Змодельовані зазори посадки {fit} (стовпці) і нормальний закон (крива)
simulate.histogram.alt: Гістограма зазорів із середнім {mean} і середньоквадратичним відхиленням {s}; праворуч від нуля — {PS} із {n}. Нормальна крива над нею має середнє {Sm} і відхилення {sigma}.
