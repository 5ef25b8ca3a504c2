package directive

var dependentKind = kind{name: "dependent", run: func(j *job) { j.log.Errorf(j.pos, "dependent is not available yet") }}
