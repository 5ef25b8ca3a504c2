# The limits directive.
limits.D: Номінальний розмір
limits.upper: Верхнє відхилення
limits.lower: Нижнє відхилення
limits.IT: Допуск
limits.max: Найбільший граничний розмір
limits.min: Найменший граничний розмір
limits.conclusion: '{part} {name} придатний, якщо його дійсний розмір лежить у межах від {min} до {max}.'
limits.conclusion.other: 'Розмір {name} витримано, якщо його дійсне значення лежить у межах від {min} до {max}.'
limits.zones.caption: Поле допуску {name}
limits.zones.alt: Поле допуску {name} простягається від {lower} до {upper} відносно нульової лінії.
