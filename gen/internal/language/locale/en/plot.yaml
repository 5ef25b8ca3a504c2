# The plot directive.
plot.caption: '{curves} against {x}'
plot.alt: A plot against {x}, from {from} to {to}.
plot.alt.curve: '{name} starts at {first} and ends at {last}; its least value is {low} and its greatest {high}.'
plot.alt.unbounded: '{name} lies mostly between {low} and {high}, and is unbounded at a break.'
