package site

import "slices"

// sheetAssets are the script and the styles of sheets, if the book has one.
func (e *edition) sheetAssets() []File {
	if !slices.ContainsFunc(e.Pages, func(p Page) bool { return p.Sheet }) {
		return nil
	}
	return []File{
		{assetsDir + "/handin.js", themeFiles("theme/scripts", "handin.js")},
		{assetsDir + "/handin.css", themeFiles("theme/styles", "handin.css")},
	}
}
