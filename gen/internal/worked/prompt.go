package worked

// Prompt returns the words and the symbol by which one of the example's questions is put. amongOthers says that
// other examples ask in the same place.
func (e *Example) Prompt(q Question, amongOthers bool) Text {
	text := q.Words
	if q.Word == nil && q.Symbol != "" {
		text = List(", ", q.Words, TeX(q.Symbol))
	}
	// A title may hold a result, such as the fit that was chosen, so only the author's own is safe to show.
	if amongOthers && e.OwnTitle {
		text = Join(e.Title, Plain(": "), text)
	}
	return text
}
