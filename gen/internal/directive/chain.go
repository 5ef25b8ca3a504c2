package directive

var chainKind = kind{name: "chain", run: func(j *job) { j.log.Errorf(j.pos, "chain is not available yet") }}
