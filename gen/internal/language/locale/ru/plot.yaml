# The plot directive.
plot.caption: '{curves} в зависимости от {x}'
plot.alt: График зависимости от {x} в интервале от {from} до {to}.
plot.alt.curve: '{name}: в начале {first}, в конце {last}; наименьшее значение {low}, наибольшее {high}.'
plot.alt.unbounded: '{name}: в основном между {low} и {high}, у разрыва значения не ограничены.'
