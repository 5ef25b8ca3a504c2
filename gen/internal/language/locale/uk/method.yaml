# What any method that is written as data may show.
method.table: таблиця «{name}»
method.overruled: задано
method.results: Результати
method.zones.caption: Схема розташування полів допусків
method.zones.zone: Поле {name} простягається від {lower} до {upper}.
