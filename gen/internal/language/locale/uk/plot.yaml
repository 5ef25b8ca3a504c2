# The plot directive.
plot.caption: '{curves} залежно від {x}'
plot.alt: Графік залежності від {x} в інтервалі від {from} до {to}.
plot.alt.curve: '{name}: на початку {first}, наприкінці {last}; найменше значення {low}, найбільше {high}.'
plot.alt.unbounded: '{name}: переважно між {low} і {high}, біля розриву значення необмежені.'
