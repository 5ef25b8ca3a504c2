# The select directive.
select.title: Вибір посадки для {size}
select.runout: Допустиме радіальне биття
select.K: Коефіцієнт запасу точності
select.Sallowed: Найбільший допустимий зазор
select.qualified: Кількість придатних посадок
select.none: немає
select.conditions: 'Посадка придатна, якщо виконано умови: {conditions}.'
select.heading.chosen: Вибрана посадка

select.caption.hole: Рекомендовані {fits} для {size} у системі отвору
select.caption.shaft: Рекомендовані {fits} для {size} у системі вала
select.caption.listed: Розглянуті {fits} для {size}
select.fits.any: посадки
select.fits.clearance: посадки із зазором
select.fits.transition: перехідні посадки
select.fits.interference: посадки з натягом
select.column.fit: Посадка
select.column.verdict: Висновок
select.column.reason: Пояснення
select.pass: придатна
select.fail: непридатна
select.reason.chosen: вибрано
select.reason.T: менший допуск
select.reason.Smax: менший $S_{\max}$
select.reason.Nmin: більший $N_{\min}$
select.reason.preferred: не є переважною
select.reason.equal: рівноцінна вибраній
select.miss.over: '{quantity} перевищує межу на {by}'
select.miss.under: '{quantity} не досягає межі на {by}'
select.points: '{number} відс. п.'

select.conclusion.only: 'Вибираємо {fit}: це єдина придатна посадка з розглянутих.'
select.conclusion.best: 'Придатних посадок: {qualified}. Вибираємо {fit}: її допуск ({T}) не менший, ніж у решти, а що більший допуск, то дешевше виготовлення.'
select.conclusion.none: 'Жодна з розглянутих посадок не задовольняє умов. Найближча — {fit} ({misses}).'
