package gradebook

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"
)

const quizLesson = `---
variants: v.csv
---
::: exercise
A **hub** has the fit {{ variant.size }} {{ variant.fit }}.

::: solution
~~~fit {{ variant.size }} {{ variant.fit }}
id: hub
ask: [TD, T]
~~~
:::
:::

::: exercise
A pin is {{ variant.size }} h6.

::: solution
~~~limits {{ variant.size }} h6
ask: [IT]
~~~
:::
:::
`

// These are the exported questions as Moodle's get_question_summary gives them.
const howToAnswer = "\n\nType the number alone, without its unit. Use a point for decimals."

func hubQuestion(fit string) string {
	return "A HUB has the fit " + fit + ".\n\nTolerance of the hole, \\(T_D\\), µm: _____\n\n" +
		"Tolerance of the fit, \\(T\\), µm: _____" + howToAnswer
}

func pinQuestion(size int) string {
	return fmt.Sprintf("A pin is %d h6.\n\nTolerance, \\(T_d\\), µm", size) + howToAnswer
}

func quizReport(rows ...[]string) string {
	var text strings.Builder
	w := csv.NewWriter(&text)
	_ = w.Write(strings.Split("Прізвище,Ім'я,Електронна пошта,Стан,Розпочато,Завершено,Затрачений час,Оцінка/10,"+
		"Питання 1,Відповідь 1,Правильна відповідь 1,Питання 2,Відповідь 2", ","))
	for i, row := range rows {
		finished := fmt.Sprintf("%d листопада 2026  14:10", 20-i)
		attempt := []string{row[0], "І.", row[0] + "@x", "", "", finished, "5 хв", ""}
		_ = w.Write(append(attempt, row[1], row[2], "1", row[3], row[4]))
	}
	w.Flush()
	return text.String()
}

// By hand: IT6 is 16 µm at 36 mm and 19 µm at 60 mm.
func TestMoodlesReportOfResponses(t *testing.T) {
	task := taskOf(t, "task.md", quizLesson, "v.csv", twoVariants)
	first, second := hubQuestion("36 H7/m6"), hubQuestion("60 H7/k6")
	ann := []string{"A", first, "частина 1: 52; частина 2: 68", pinQuestion(36), "16"}
	reworded := strings.ReplaceAll(second, "Tolerance of", "Find the tolerance for")
	const marked = "A І./1 wrong carried right"
	checkTables(t, task, []tableCase{
		{"one variant", quizReport(ann), marked},
		{"each question from its own variant",
			quizReport([]string{"B", pinQuestion(36), "-", second, "part 1: ; part 2: 49"}),
			"B І./1, 2 missing right missing"},
		{"an earlier attempt", quizReport(ann, []string{"A", first, "part 1: 25; part 2: 41", pinQuestion(36), "16"}),
			marked + "; 13:1"},
	})
	for name, c := range map[string]struct {
		row           []string
		want, problem string
	}{
		"no attempt":    {[]string{"B", "-", "-", "-", "-"}, "B І./", "no attempt"},
		"other numbers": {[]string{"B", hubQuestion("36 H7/n6"), "-", pinQuestion(36), "16"}, "B І./", "does not tell"},
		"a part lost":   {[]string{"B", first, "part 1: 25", pinQuestion(36), "16"}, "B І./", "parts of its question"},
		"reworded": {[]string{"B", reworded, "part 1: 30; part 2:", pinQuestion(60), "19"},
			"B І./2 right missing right", "recognised by its numbers"},
	} {
		class := markBy(t, task, quizReport(ann, c.row))
		if !strings.HasPrefix(outcome(class), marked+"; "+c.want+";") || len(class.Problems) != 1 ||
			!strings.Contains(class.Problems[0].Message, c.problem) {
			t.Errorf("%s: %s\n%v", name, outcome(class), class.Problems)
		}
	}
	class := markBy(t, task, quizReport([]string{"A", first, ann[2], "What is a fit?", "A joint"}))
	if got := outcome(class); !strings.HasPrefix(got, "A І./1 wrong carried; 1:") {
		t.Errorf("with a question of the lecturer's own: %s", got)
	}
	if _, err := class.Files(); err != nil {
		t.Error(err)
	}
	_, err := tryMark(task, "Surname,First name,Response 1,Right answer 1\nA,B,16,16")
	if err == nil || !strings.Contains(err.Error(), `"question text" ticked`) {
		t.Errorf("without the questions' text: %v", err)
	}
}

func TestQuestionsThatDifferOnlyInCaseOrNotAtAll(t *testing.T) {
	lesson := "---\nvariants: v.csv\n---\n::: exercise\nThe class is {{ variant.class }}.\n\n::: solution\n" +
		"~~~limits {{ variant.size }} {{ variant.class }}\nask: [IT]\n~~~\n:::\n:::\n"
	task := taskOf(t, "task.md", lesson, "v.csv", "variant,size,class\n1,36,H7\n2,60,h7\n3,36,h6\n4,60,h6\n")
	for class, want := range map[string]string{"H7": "1", "h7": "2", "h6": ""} {
		got, symbol := "", map[byte]string{'H': "T_D", 'h': "T_d"}[class[0]]
		text := "The class is " + class + ". Tolerance, \\(" + symbol + "\\), µm" + howToAnswer
		for _, q := range task.matchQuestion(text).questions {
			got += q.variant.number
		}
		if got != want {
			t.Errorf("the question of %s is of variant %q, want %q", class, got, want)
		}
	}
}

func TestAQuizFromATranslation(t *testing.T) {
	task := taskOf(t, "book.yaml", "translations: [uk]\n",
		"task.md", "::: exercise\nA pin is 36 h6.\n\n::: solution\n~~~limits 36 h6\nask: [IT]\n~~~\n:::\n:::\n",
		"task.uk.md", "::: exercise\nШтифт 36 h6.\n\n::: solution\n~~~limits 36 h6\n~~~\n:::\n:::\n")
	report := "Прізвище;Ім'я;Питання 1;Відповідь 1\nA;B;Штифт 36 h6. Допуск, \\(T_d\\), мкм " +
		"Введіть лише число, без одиниці вимірювання. Дробову частину відокремлюйте крапкою.;16"
	if got := outcome(markBy(t, task, report)); got != "A B/ right" {
		t.Errorf("got %s", got)
	}
}
