# The limits directive.
limits.D: Nominal size
limits.upper: Upper deviation
limits.lower: Lower deviation
limits.IT: Tolerance
limits.max: Largest size
limits.min: Smallest size
limits.conclusion: '{part} {name} is good if its actual size lies between {min} and {max}.'
limits.conclusion.other: 'The size {name} is within its tolerance if it measures from {min} to {max}.'
limits.zones.caption: Tolerance zone of {name}
limits.zones.alt: The tolerance zone of {name} runs from {lower} to {upper} about the zero line.
