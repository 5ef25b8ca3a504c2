package pdf

import (
	"bytes"
	"math"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/host/browser/browsertest"
	"fitbook/gen/internal/render/pagehtml"
)

func poppler(t *testing.T, data []byte, program string, args ...string) string {
	t.Helper()
	command := exec.Command(program, args...)
	command.Stdin = bytes.NewReader(data)
	out, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

func TestDSTU(t *testing.T) {
	b := exporttest.Guide(t, "print: {margins: {left: 30}}")
	printing := book.Printing{Lessons: true, Sheets: true, DSTU: true}
	options := Options{Browser: browsertest.Find(t), DSTU: &b.Layout, Warn: func(message string) { t.Error(message) }}
	for _, page := range b.Handouts(book.Fold, printing) {
		options.Handouts = append(options.Handouts, page.Path)
	}
	data, err := Print(t.Context(), pagehtml.RenderPrinted(b, book.Fold, printing), options)
	if err != nil {
		t.Fatal(err)
	}
	pages := pageTexts(t, data)
	if pages[0] != "МІНІСТЕРСТВО ПОСАДКИ Вказівки <b> Місто – 2026" ||
		pages[1] != "УДК 621.753 Укладач: Прізвище І. Б." {
		t.Errorf("the title page and its reverse are %q", pages[:2])
	}
	for i, page := range pages[2:] {
		if !strings.HasPrefix(page, strconv.Itoa(i+3)+" ") {
			t.Errorf("page %d has no number at its top: %q", i+3, page)
		}
	}
	for _, heading := range []string{"1 ПОСАДКА H7/k6", "1.2 Натяг", "2.2 Задачі", "ЛІТЕРАТУРА", "ДОДАТОК А Довідка"} {
		entry := regexp.MustCompile(`ЗМІСТ.* ` + heading + ` (\d+)`).FindStringSubmatch(pages[2])
		if entry == nil {
			t.Fatalf("the contents has no page for %s: %s", heading, pages[2])
		}
		if page, _ := strconv.Atoi(entry[1]); !strings.Contains(pages[page-1], heading) {
			t.Errorf("%s is not on page %d", heading, page)
		}
	}
	text := strings.Join(pages, " ")
	for want, count := range map[string]int{
		"Таблиця 1.1 – Коротка Клітинка": 1, "Рисунок 1.1 – ": 1, "Таблиця А.1 – Довга": 1, "Голова": 2,
		"1. Прізвище І. Б. Назва. Місто : Видавництво, 2020. 200 с.": 1, "ЗРАЗКОВИЙ": 1, "ТАЄМНИЦЯ": 0,
		"Вал Ø[Розмір] мм": 1, "Варіант Розмір, мм 1 20 2 45": 1, "Вал Ø45 мм": 1,
	} {
		if got := strings.Count(text, want); got != count {
			t.Errorf("%q stands %d times, not %d", want, got, count)
		}
	}
	info := poppler(t, data, "pdfinfo", "-")
	if !regexp.MustCompile(`(?s)Tagged: +yes.*\(A4\)`).MatchString(info) || len(data)/len(pages) > 25_000 {
		t.Error(info)
	}
	boxes := poppler(t, data, "pdftotext", "-bbox", "-f", "4", "-l", "4", "-", "-")
	for _, edge := range []struct {
		word, side  string
		millimetres float64
	}{{"Текст", "xMin", 30 + 12.5}, {`\(1\.1\)`, "xMax", 210 - 10}, {"4", "xMax", 210 - 10}} {
		m := regexp.MustCompile(edge.side + `="([\d.]+)"[^>]*>` + edge.word + `<`).FindStringSubmatch(boxes)
		if m == nil {
			t.Fatalf("no %s in %s", edge.word, boxes)
		}
		if points, _ := strconv.ParseFloat(m[1], 64); math.Abs(points*25.4/72-edge.millimetres) > 0.7 {
			t.Errorf("%s is at %.1f mm, not %g", edge.word, points*25.4/72, edge.millimetres)
		}
	}
}
