package iso286

// SubRange is [SizeRange] for the finer ranges, by which the letters a to c and r to zc go.
func SubRange(size float64) (over, upTo float64, err error) {
	if err := checkSize(size); err != nil {
		return 0, 0, err
	}
	t := shaftTable()
	i := t.row(size)
	if i > 0 {
		over = t.upTo[i-1]
	}
	return over, t.upTo[i], nil
}
