package picture

import (
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"time"

	"github.com/chromedp/chromedp"

	"fitbook/gen/internal/host/browser"
)

// A Rasteriser turns authors' SVG drawings into PNG. These may use all of SVG, with text, patterns,
// markers and CSS, so it takes an installed browser, which starts with the first drawing.
type Rasteriser struct {
	// Browser is as for [browser.Find].
	Browser string

	tab  context.Context
	stop context.CancelFunc
}

// drawImage is called with a drawing in base64 and a magnification, and returns PNG in base64, or "" if the
// drawing is broken. As an img it runs no script and loads nothing, and is as large as in a column of text.
const drawImage = `(async (svg, scale) => {
  const img = new Image();
  img.style.cssText = "max-width: 100%%; max-height: 900px; object-fit: contain; color-scheme: only light";
  img.src = "data:image/svg+xml;base64," + svg;
  document.body.style.width = "640px";
  document.body.replaceChildren(img);
  if (!await img.decode().then(() => img.width * img.height, () => 0)) return "";
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(img.width * scale);
  canvas.height = Math.round(img.height * scale);
  const pen = canvas.getContext("2d");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(img, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png").split(",")[1];
})(%q, %g)`

const drawingTimeout = time.Minute

// PNG returns a drawing on white, at the resolution of figures. The first call's ctx bounds the browser's life.
func (r *Rasteriser) PNG(ctx context.Context, svg []byte) ([]byte, error) {
	if r.tab == nil {
		program, err := browser.Find(r.Browser)
		if err != nil {
			return nil, err
		}
		r.tab, r.stop = browser.StartConfined(ctx, program, "")
	}
	watchdog := time.AfterFunc(drawingTimeout, r.stop)
	defer watchdog.Stop()
	script := fmt.Sprintf(drawImage, base64.StdEncoding.EncodeToString(svg), float64(dotsPerInch)/pixelsPerInch)
	encoded, err := chromedp.Run(r.tab, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	if err != nil {
		r.Close() // the next drawing gets a new browser
		return nil, fmt.Errorf("the browser could not draw it: %w", err)
	}
	png, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil || len(png) < pngHead || !bytes.HasPrefix(png, []byte("\x89PNG")) {
		return nil, errors.New("the browser cannot read it as a drawing")
	}
	return withResolution(png), nil
}

// Close ends the browser, if it was started.
func (r *Rasteriser) Close() {
	if r.tab != nil {
		r.stop()
		r.tab = nil
	}
}
