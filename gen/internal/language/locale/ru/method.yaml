# What any method that is written as data may show.
method.table: таблица «{name}»
method.overruled: задано
method.results: Результаты
method.zones.caption: Схема расположения полей допусков
method.zones.zone: Поле {name} простирается от {lower} до {upper}.
