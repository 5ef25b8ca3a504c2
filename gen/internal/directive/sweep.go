package directive

var sweepKind = kind{name: "sweep", run: func(j *job) { j.log.Errorf(j.pos, "sweep is not available yet") }}
