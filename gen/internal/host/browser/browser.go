// Package browser finds an installed Chrome, Chromium or Edge and starts it without a window.
package browser

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/chromedp/chromedp"
)

// Variable is the environment variable that names a browser.
const Variable = "FITBOOK_BROWSER"

// Find returns the path of a browser: the one named, or else the one in Variable, or else the
// first that is installed. A name that leads nowhere is an error, not a reason to take another.
func Find(named string) (string, error) {
	named = cmp.Or(named, os.Getenv(Variable))
	if named != "" {
		path, err := exec.LookPath(named)
		if err != nil {
			return "", fmt.Errorf("the browser %q is not a program that can be run; "+
				"give the full path of Chrome, Chromium or Edge", named)
		}
		return path, nil
	}
	for _, candidate := range candidates(runtime.GOOS, os.Getenv) {
		if path, err := exec.LookPath(candidate); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no Chrome, Chromium or Edge was found; " +
		"install one, or give its path with --browser or " + Variable)
}

// candidates lists names to look for on the PATH, then the places where installers put browsers.
func candidates(system string, getenv func(string) string) []string {
	found := []string{"google-chrome", "google-chrome-stable", "chromium", "chromium-browser",
		"chrome", "microsoft-edge", "microsoft-edge-stable", "msedge"}
	switch system {
	case "windows":
		for _, program := range []string{`Google\Chrome\Application\chrome.exe`,
			`Chromium\Application\chrome.exe`, `Microsoft\Edge\Application\msedge.exe`} {
			for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
				if folder := getenv(variable); folder != "" {
					found = append(found, folder+`\`+program)
				}
			}
		}
	case "darwin":
		for _, name := range []string{"Google Chrome", "Chromium", "Microsoft Edge"} {
			program := "/Applications/" + name + ".app/Contents/MacOS/" + name
			found = append(found, program, filepath.Join(getenv("HOME"), program))
		}
	}
	return found
}

// Options says how to run the browser at path: headless, with a throwaway profile, and unable to
// reach any host but this one.
func Options(path string) []chromedp.ExecAllocatorOption {
	return append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true),
		// The first two are chromedp's own. With the others, each window loads two pages for its unseen address bar.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,WebUIOmniboxPopup,WebUIOmniboxAimPopup"),
		// Otherwise Edge on Windows may start itself anew, and the process that we talk to ends.
		chromedp.Flag("edge-skip-compat-layer-relaunch", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // as root it does not start with its sandbox
	)
}

// Start returns the context of a tab in the browser at path, which starts on first use. The
// function ends the browser and removes its profile.
func Start(ctx context.Context, path string) (context.Context, context.CancelFunc) {
	return start(ctx, Options(path))
}

// OwnHost is the name by which a confined browser reaches its server. No proxy is asked for a name under localhost.
const OwnHost = "fitbook.localhost"

// StartConfined is Start for showing someone's book. The browser can connect only to server, a loopback address with
// its port, or to nothing if that is "". Every connection passes these rules, also one to a numeric address.
func StartConfined(ctx context.Context, path, server string) (context.Context, context.CancelFunc) {
	rules := "MAP * ~NOTFOUND"
	if server != "" {
		rules = "MAP " + OwnHost + " " + server + ", " + rules
	}
	return start(ctx, append(Options(path), chromedp.Flag("host-resolver-rules", rules)))
}

func start(ctx context.Context, options []chromedp.ExecAllocatorOption) (context.Context, context.CancelFunc) {
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	return ctx, func() {
		closeTab()
		stop()
	}
}
