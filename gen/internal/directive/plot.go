package directive

var plotKind = kind{name: "plot", run: func(j *job) { j.log.Errorf(j.pos, "plot is not available yet") }}
