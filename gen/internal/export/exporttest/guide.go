package exporttest

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
)

// Guide returns a small Ukrainian book with all that a department's guide has. The settings are added to book.yaml.
func Guide(t testing.TB, settings string) *book.Book {
	t.Helper()
	folder := fstest.MapFS{}
	for name, text := range map[string]string{
		"book.yaml": guideSettings + settings,
		"0.md": "---\nappendix: true\n---\n# Довідка\n\n|Голова|б|\n|-|-|\n" +
			strings.Repeat("|1|2|\n", 50) + "\n: Довга\n",
		"1.md":  guideChapter,
		"2.md":  guideAssignment,
		"v.csv": "variant,size,answer\n1,20,ТАЄМНИЦЯ1\n2,45,ТАЄМНИЦЯ2\n",
	} {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return Load(t, folder)
}

const guideSettings = `title: Посадки
lang: uk
authors: [Прізвище І. Б.]
title_page: {ministry: Міністерство, kind: Вказівки <b>, city: Місто, year: 2026, udc: 621.753}
references:
  a: {authors: [І. Б. Прізвище], title: Назва, city: Місто, publisher: Видавництво, year: 2020, pages: 200}
`

const guideChapter = `# Посадка H7/k6

## Зазор

Текст [@a].

$$S = D - d$$ {#eq-s}

|Клітинка|б|
|-|-|
|1|2|

: Коротка

` + "```fit 40 H7/f7\n```" + `

## Натяг

Кінець.
`

const guideAssignment = `---
variants: v.csv
columns:
  size: Розмір, мм
---
# Завдання

Вал Ø{{ variant.size }} мм.

## Зразок

ЗРАЗКОВИЙ текст.

` + "```limits 36 H7\n```" + `

## Задачі

::: exercise
Знайдіть зазор.

::: solution
` + "```fit {{ variant.size }} H7/f7\nask: [Smax]\n```" + `
{{ variant.answer }}
:::
:::
`
