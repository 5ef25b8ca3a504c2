package site

// liveAssets are the scripts and styles that only a live book has.
func (e *edition) liveAssets() []File {
	if e.Calculator == "" {
		return nil
	}
	scripts := themeFiles("theme/scripts", "engine.js", "liveform.js", "stage.js", "another.js",
		"tryit.js", "working.js")
	return []File{
		{assetsDir + "/live.js", scripts},
		{assetsDir + "/calculator.js", themeFiles("theme/scripts", "calculator.js")},
		{assetsDir + "/live.css", themeFiles("theme/styles", "live.css", "stage.css", "working.css", "another.css")},
	}
}
