# The select directive.
select.title: Выбор посадки для {size}
select.runout: Допустимое радиальное биение
select.K: Коэффициент запаса точности
select.Sallowed: Наибольший допустимый зазор
select.qualified: Число пригодных посадок
select.none: нет
select.conditions: 'Посадка пригодна, если выполнены условия: {conditions}.'
select.heading.chosen: Выбранная посадка

select.caption.hole: Рекомендуемые {fits} в системе отверстия для {size}
select.caption.shaft: Рекомендуемые {fits} в системе вала для {size}
select.caption.listed: Рассмотренные {fits} для {size}
select.fits.any: посадки
select.fits.clearance: посадки с зазором
select.fits.transition: переходные посадки
select.fits.interference: посадки с натягом
select.column.fit: Посадка
select.column.verdict: Вывод
select.column.reason: Пояснение
select.pass: пригодна
select.fail: непригодна
select.reason.chosen: выбрана
select.reason.T: меньший допуск
select.reason.Smax: меньший $S_{\max}$
select.reason.Nmin: больший $N_{\min}$
select.reason.preferred: не предпочтительная
select.reason.equal: равноценна выбранной
select.miss.over: '{quantity} больше предела на {by}'
select.miss.under: '{quantity} меньше предела на {by}'
select.points: '{number} п. п.'

select.conclusion.only: 'Выбираем {fit}: это единственная пригодная посадка из рассмотренных.'
select.conclusion.best: 'Пригодных посадок: {qualified}. Выбираем {fit}: её допуск ({T}) не меньше, чем у остальных, а чем больше допуск, тем дешевле изготовление.'
select.conclusion.none: 'Ни одна из рассмотренных посадок не удовлетворяет условиям. Ближайшая — {fit}: {misses}.'
