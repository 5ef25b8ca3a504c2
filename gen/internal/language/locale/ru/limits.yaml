# The limits directive.
limits.D: Номинальный размер
limits.upper: Верхнее отклонение
limits.lower: Нижнее отклонение
limits.IT: Допуск
limits.max: Наибольший предельный размер
limits.min: Наименьший предельный размер
limits.conclusion: '{part} {name}: деталь годна, если её действительный размер лежит в пределах от {min} до {max}.'
limits.conclusion.other: 'Размер {name} выдержан, если его действительное значение лежит в пределах от {min} до {max}.'
limits.zones.caption: Поле допуска {name}
limits.zones.alt: Поле допуска {name} простирается от {lower} до {upper} относительно нулевой линии.
