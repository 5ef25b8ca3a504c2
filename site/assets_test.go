package site

import "testing"

func TestOnlyIndentationAndCommentsThatStartALineAreDropped(t *testing.T) {
	const source = "// one\r\n/**\n * two\n */\n" +
		"const a = \"http://b /* c */\";\n\n  /** @type {T} */ (a).b; // three\n  * 2"
	const want = "const a = \"http://b /* c */\";\n(a).b; // three\n* 2\n"
	if got := string(withoutComments([]byte(source))); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
