package browsertest

import (
	"slices"
	"strings"
	"testing"
)

var bookInTwoLanguages = files{
	"book.yaml": "title: Limits and Fits in Machine Building\ntranslations: [uk]",
	"part/a.md": "# The hub\n\n## Zones\n\n" + strings.Repeat("Text.\n\n", 40) +
		"## Wear\n\n" + strings.Repeat("Text.\n\n", 40),
	"part/a.uk.md": "# Маточина\n\n## Поля\n\n" + strings.Repeat("Текст.\n\n", 60) +
		"## Знос\n\n" + strings.Repeat("Текст.\n\n", 60),
	"part/b.md": "# The shaft",
}

func TestTheLanguageSwitchFitsAPhoneAndLeadsToTheSamePlace(t *testing.T) {
	t.Parallel()
	site := onDisk(bookInTwoLanguages.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "part/a.html#wear")
		got := e.list(`{
			const link = document.querySelector(".bar .language");
			link.addEventListener("click", (event) => event.preventDefault());
			link.click();
			[String(link.offsetWidth < 60), link.querySelector("abbr").innerText, link.href,
				String(document.querySelector(".bar").scrollWidth <= innerWidth)];
		}`)
		if want := []string{"true", "Укр", site + "uk/part/a.html#wear", "true"}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func TestATranslationHasItsOwnContentsAndSearch(t *testing.T) {
	t.Parallel()
	site := onDisk(bookInTwoLanguages.build(t))
	b := newTab(t, desktop)
	b.open(site + "uk/part/b.html")
	b.wantTexts(".sidebar span[lang=uk]", "Маточина")
	b.search("знос")
	b.click(results)
	b.arriveAt(site + "uk/part/a.html#wear")
	b.wantQuiet(site)
}

func TestTheLanguageSwitchNeedsNoScripts(t *testing.T) {
	t.Parallel()
	site := onDisk(bookInTwoLanguages.build(t))
	b := newTab(t, phone)
	b.turnScriptsOff()
	b.open(site + "uk/part/a.html")
	b.click(".bar .language")
	b.arriveAt(site + "part/a.html")
}
