package directive

var simulateKind = kind{name: "simulate", run: func(j *job) { j.log.Errorf(j.pos, "simulate is not available yet") }}
