package directive

var sampleKind = kind{name: "sample", run: func(j *job) { j.log.Errorf(j.pos, "sample is not available yet") }}
