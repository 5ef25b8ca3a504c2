package directive

var selectKind = kind{name: "select", run: func(j *job) { j.log.Errorf(j.pos, "select is not available yet") }}
