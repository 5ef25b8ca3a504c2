# What any method that is written as data may show.
method.table: table “{name}”
method.overruled: as specified
method.results: Results
method.zones.caption: Tolerance zones
method.zones.zone: The zone {name} runs from {lower} to {upper}.
