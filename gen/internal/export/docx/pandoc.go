package docx

import (
	"context"
	"encoding/json"
	"strings"

	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/host/pandoc"
)

// throughPandoc runs pandoc's reader and its writer apart, with a sieve between them. Only the reader can be put
// into pandoc's sandbox: there, the writer of some builds cannot find its own templates.
func throughPandoc(
	ctx context.Context, program pandoc.Program, files map[string][]byte, reference []byte, warn func(message string),
) ([]byte, error) {
	warned := map[string]bool{"": true}
	warnOnce := func(message string) {
		if !warned[message] {
			warned[message] = true
			warn(message)
		}
	}
	tree, warnings, err := read(ctx, program, "commonmark_x", files[markdown.WholeBook])
	if err != nil {
		return nil, err
	}
	warnOnce(warnings)

	s := sieve{files: files, pictures: map[string][]byte{}, names: map[string]string{}, warn: warnOnce}
	s.readHTML = func(html string) []any {
		var piece node
		if err == nil && html != markdown.ListEnd+"\n" {
			// Its warnings are of frames, which the sieve tells of.
			piece, _, err = read(ctx, program, "html", []byte(html))
		}
		blocks, _ := piece["blocks"].([]any)
		return blocks
	}
	s.document(tree)
	if err != nil {
		return nil, err
	}

	const input = "book.json"
	if s.pictures[input], err = json.Marshal(tree); err != nil {
		return nil, err
	}
	args := []string{input}
	if reference != nil {
		const name = "reference.docx"
		if s.pictures[name], err = withLastSection(reference); err != nil {
			return nil, err
		}
		args = append(args, "--reference-doc", name)
	}
	data, warnings, err := program.Run(ctx, s.pictures, "book.docx", args...)
	warnOnce(strings.TrimPrefix(warnings, "[WARNING] "))
	return data, err
}

// read returns the tree of a text. In the sandbox, pandoc can open no other file and no address.
func read(ctx context.Context, program pandoc.Program, format string, text []byte) (node, string, error) {
	data, warnings, err := program.Run(ctx, map[string][]byte{"text": text}, "tree.json",
		"--sandbox", "--from", format, "text")
	if err != nil {
		return nil, "", err
	}
	var tree node
	err = json.Unmarshal(data, &tree)
	return tree, warnings, err
}
