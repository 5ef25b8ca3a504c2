package docx

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
)

const (
	// letterWidth is that of a broad letter, in twentieths of a point for each point of type.
	letterWidth  = 11
	smallestType = 8
	// A table of up to shortTable rows stays on one page. A longer one leaves no lone first or last row.
	shortTable = 15
)

// setTable spreads a table over the text, with columns as wide as their contents ask, in type that is as large as
// its longest words allow. LibreOffice keeps pandoc's equal widths, and would break numbers in two.
func setTable(table *etree.Element, width, size int) {
	columns := table.FindElements("tblGrid/gridCol")
	least, most := lettersOf(table, len(columns))
	points := size
	for points > smallestType && sum(widthsOf(least, points)) > width {
		points--
	}
	widths := share(width, widthsOf(least, points), widthsOf(most, points))
	for x, column := range columns {
		column.CreateAttr("w:w", strconv.Itoa(widths[x]))
	}
	if whole := table.FindElement("tblPr/tblW"); whole != nil {
		whole.CreateAttr("w:type", "dxa")
		whole.CreateAttr("w:w", strconv.Itoa(width))
	}
	rows := table.SelectElements("tr")
	for y, row := range rows {
		if row.SelectElement("trPr") == nil {
			row.InsertChildAt(0, etree.NewElement("w:trPr"))
		}
		row.SelectElement("trPr").InsertChildAt(0, etree.NewElement("w:cantSplit"))
		for _, p := range row.FindElements("tc/p") {
			setStyle(p, "TableText")
			if row.FindElement("trPr/tblHeader") != nil {
				setParagraph(p, `<w:jc w:val="center"/>`)
			}
			if y < len(rows)-1 && (len(rows) <= shortTable || y < 2 || y == len(rows)-2) {
				setParagraph(p, `<w:keepNext/>`)
			}
		}
	}
	if points < size {
		setType(table, strconv.Itoa(2*points))
	}
}

func setType(table *etree.Element, halfPoints string) {
	for _, run := range table.FindElements(".//w:r") {
		if run.SelectElement("rPr") == nil {
			run.InsertChildAt(0, etree.NewElement("w:rPr"))
		}
		run.SelectElement("rPr").AddChild(element(fmt.Sprintf(`<w:sz w:val="%s"/>`, halfPoints)))
	}
}

// lettersOf counts, for each column, the letters of the longest word or formula and of the longest cell.
func lettersOf(table *etree.Element, columns int) (least, most []int) {
	least, most = make([]int, columns), make([]int, columns)
	for _, row := range table.SelectElements("tr") {
		for x, cell := range row.SelectElements("tc") {
			if x >= columns {
				break
			}
			words := strings.Split(ooxml.Text(cell), " ")
			for _, formula := range cell.FindElements(".//oMath") {
				word := "  " // for the room around its signs
				for _, text := range formula.FindElements(".//m:t") {
					word += text.Text()
				}
				words = append(words, word)
			}
			for _, word := range words {
				least[x] = max(least[x], utf8.RuneCountInString(word))
			}
			most[x] = max(most[x], utf8.RuneCountInString(strings.Join(words, " ")))
		}
	}
	return least, most
}

func widthsOf(letters []int, points int) []int {
	widths := make([]int, len(letters))
	for x, count := range letters {
		widths[x] = count*letterWidth*points + cellMargins
	}
	return widths
}

// share gives each column its least width, and parts what is left by how much more each could use.
func share(width int, least, most []int) []int {
	widths, needed, wanted := make([]int, len(least)), sum(least), sum(most)
	for x := range widths {
		switch {
		case wanted <= width:
			widths[x] = most[x] * width / wanted
		case needed >= width:
			widths[x] = least[x] * width / needed
		default:
			widths[x] = least[x] + (most[x]-least[x])*(width-needed)/(wanted-needed)
		}
	}
	return widths
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}
