package directive

var groupsKind = kind{name: "groups", run: func(j *job) { j.log.Errorf(j.pos, "groups is not available yet") }}
