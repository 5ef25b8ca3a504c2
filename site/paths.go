package site

import (
	"fmt"
	"io/fs"
	"net/url"
	"path"
	"path/filepath"
	"strings"
)

const (
	indexPath = "index.html"
	printPath = "print.html"
	assetsDir = "fitbook-assets"
	searchJS  = assetsDir + "/search-index.js"
)

// Reserved reports whether a page or file of a book may not have this path,
// because the site takes it for itself. Case is ignored, as it is on Windows.
func Reserved(path string) bool {
	top := topName(path)
	return top == indexPath || top == printPath || top == assetsDir || protected(path)
}

// protected reports whether path belongs to the writer or to the user's
// hosting, so that no build may write or remove it.
func protected(path string) bool {
	top := topName(path)
	return top == stateDir || top == ".git" || top == "cname"
}

func topName(path string) string {
	top, _, _ := strings.Cut(path, "/")
	return strings.ToLower(top)
}

func validPath(name string) bool {
	return name != "." && fs.ValidPath(name) && !strings.Contains(name, `\`) &&
		filepath.IsLocal(filepath.FromSlash(name)) && !protected(name)
}

// checkPaths makes sure that the files can lie in one folder on any system.
func checkPaths(files []File) error {
	seen := make(map[string]string, len(files))
	for _, f := range files {
		if !validPath(f.Path) {
			return fmt.Errorf("%q cannot be the name of a file in the output", f.Path)
		}
		key := strings.ToLower(f.Path)
		if other, ok := seen[key]; ok {
			return fmt.Errorf("%q and %q would be one file in the output; rename one of them", other, f.Path)
		}
		seen[key] = f.Path
	}
	for _, f := range files {
		for dir := path.Dir(f.Path); dir != "."; dir = path.Dir(dir) {
			if other, ok := seen[strings.ToLower(dir)]; ok {
				return fmt.Errorf("%q would be both a file and the folder of %q; rename one of them", other, f.Path)
			}
		}
	}
	return nil
}

// urlOf spells a path as a relative URL that needs no escaping in HTML. A bare
// colon would make the first name a scheme.
func urlOf(path string) string {
	return urlMarks.Replace(url.PathEscape(path))
}

var urlMarks = strings.NewReplacer("%2F", "/", ":", "%3A", "&", "%26")

// rootFrom is the way from a page up to the top of the site.
func rootFrom(path string) string {
	return strings.Repeat("../", strings.Count(path, "/"))
}
