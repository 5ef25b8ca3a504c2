package locale

import "maps"

// WithDashedCaptions returns the language with captions as ДСТУ 3008 has them: "Figure 2.1 – Title".
func (l *Locale) WithDashedCaptions() *Locale {
	dashed := *l
	dashed.phrases = maps.Clone(l.phrases)
	dashed.phrases["label.caption"] = "{label} –"
	return &dashed
}
