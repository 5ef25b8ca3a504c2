package notebook

import (
	"encoding/json"
	"io"
)

// actions is all that a page can ask for, by the name that it gives to callAction.
var actions = map[string]action{
	"page":    taking((*Notebook).page),
	"try":     taking((*Notebook).try),
	"save":    taking((*Notebook).save),
	"keep":    taking((*Notebook).keep),
	"picture": taking((*Notebook).addPicture),
	"recode":  taking((*Notebook).recode),
	"history": taking((*Notebook).history),
	"undo":    taking((*Notebook).undo),
	"redo":    taking((*Notebook).redo),

	"chapters": taking((*Notebook).chapters),
	"arrange":  taking((*Notebook).arrange),
	"import":   taking((*Notebook).importDocument),
	"lacking":  taking((*Notebook).lacking),
	"make":     taking((*Notebook).makeFile),
	"take":     taking((*Notebook).takeFile),
	"count":    taking((*Notebook).countNumbers),
	"numbers":  taking((*Notebook).numbers),
	"accept":   taking((*Notebook).acceptNumbers),
}

// onlyReads has the actions that need not wait for the others, and must not hold up a save.
// The others run one at a time.
var onlyReads = map[string]bool{"page": true, "try": true, "count": true}

// An action answers a request. Its result is sent as JSON unless it is a download; its error is shown to the
// lecturer, translated by the catalogue of messages.
type action func(n *Notebook, say words, body io.Reader) (any, error)

// taking makes an action of a method that takes its request as a struct.
func taking[Request, Result any](do func(*Notebook, words, Request) (Result, error)) action {
	return func(n *Notebook, say words, body io.Reader) (any, error) {
		var request Request
		if err := json.NewDecoder(body).Decode(&request); err != nil {
			return nil, err
		}
		return do(n, say, request)
	}
}

// download is the result of an action that makes a file for the lecturer to keep.
type download struct {
	Name string
	Data []byte
}
