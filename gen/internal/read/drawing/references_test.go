package drawing

import (
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestCheckAlone(t *testing.T) {
	for svg, alone := range map[string]bool{
		`<svg><use href="#a"/><g fill="url( '#b')"/><a href="page.html"/></svg>`:            true,
		`<svg><image href="data:image/png;base64,AA=="/><text>url(a) @import</text></svg>`:  true,
		`<!DOCTYPE svg PUBLIC "a" "b.dtd" [<!ENTITY ns "c">]><svg xmlns:i="&ns;"/>`:         true,
		`<?xml version="1.0" encoding="windows-1251"?><svg xmlns:i="i" i:to="C:\a (1)"/>`:   true,
		`<svg xmlns:x="http://www.w3.org/1999/xlink"><image x:href="../a.png"/></svg>`:      false,
		`<svg><image href="data:image/svg+xml,a"/></svg>`:                                   false,
		`<svg><g style="fill: URL(a.svg#b)"/></svg>`:                                        false,
		`<svg><g style="fill: u\72l(a.svg#b)"/></svg>`:                                      false,
		`<svg><style>@imp<!-- -->ort "a.css";</style></svg>`:                                false,
		`<?xml-stylesheet href="a.css"?><svg/>`:                                             false,
		`<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]><svg/>`:                                 false,
		`<!DOCTYPE svg [<!ENTITY a "a.png"><!ENTITY a "#">]><svg><image href="&a;"/></svg>`: false,
		"\x1f\x8b\x08": false, // compressed
	} {
		if err := CheckAlone("a.svg", []byte(svg)); (err == nil) != alone {
			t.Errorf("%s: got %v", svg, err)
		}
	}
}

func TestDrawingInUTF16IsRead(t *testing.T) {
	encoder := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	for address, alone := range map[string]bool{"#вал": true, "вал.png": false} {
		text := `<?xml version="1.0" encoding="UTF-16"?><svg><use href="` + address + `"/></svg>`
		svg, _ := encoder.Bytes([]byte(text))
		if err := CheckAlone("a.svg", svg); (err == nil) != alone {
			t.Errorf("%s: got %v", address, err)
		}
	}
}
