package figure

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// Thread is the basic profile of a metric thread with the tolerance zones of a bolt, a nut or both.
// The zones are magnified, all by one scale.
type Thread struct {
	Pitch     Label
	Basic     [3]Label // the major, the pitch and the minor diameter
	Bolt, Nut *ThreadPart
}

// A ThreadPart is a bolt or a nut. Of two limits, the one with the most material comes first.
type ThreadPart struct {
	Name, Note   Label
	Crest, Flank [2]ThreadLimit
	Root         ThreadLimit
}

// A ThreadLimit is a limit of a diameter, with its deviation from the basic one.
type ThreadLimit struct {
	Label     Label
	Deviation float64
}

// The profile runs from the middle of the bolt's crest to the middle of its second root. The basic major
// diameter is at y = 0, and the axis is below the drawing.
const (
	threadPitch = 176
	threadWidth = 1.5 * threadPitch
	flankSlope  = 1.7320508 // of the 60° profile
	sharpHeight = threadPitch / 2 * flankSlope
	pitchLevel  = 3 * sharpHeight / 8
	minorLevel  = 5 * sharpHeight / 8

	deepestZone  = 26 // how far the zones reach from the basic profile
	diameterLane = 21
	// diameterLabels is where the labels of the diameters begin, under all else.
	diameterLabels = minorLevel + deepestZone + 14
)

// A threadOutline is the sharp profile, moved down by shift and cut off at two levels.
type threadOutline struct{ shift, top, bottom px }

// flankAt returns how far from the middle of a crest the flank is at a level.
func (o threadOutline) flankAt(level px) px {
	return clamp((level-o.shift+sharpHeight/8)/flankSlope, 0, threadPitch/2)
}

func (o threadOutline) points() []vg.Point {
	crest, root := o.flankAt(o.top), o.flankAt(o.bottom)
	return []vg.Point{
		pt(0, o.top), pt(crest, o.top), pt(root, o.bottom), pt(threadPitch-root, o.bottom),
		pt(threadPitch-crest, o.top), pt(threadPitch+crest, o.top),
		pt(threadPitch+root, o.bottom), pt(threadWidth, o.bottom),
	}
}

// A diameterMark is a limit with the point of the profile that it measures.
type diameterMark struct {
	label Label
	at    vg.Point
}

// threadDrawing is a Thread being drawn.
type threadDrawing struct {
	*scene
	perMicrometre float64
	// foot is where the lines of the diameters break off.
	foot px
}

func (d Thread) draw(s *scene) {
	drawing := d.drawing(s)
	s.line(pen(ink.at(curveDepth), 1.8), threadOutline{0, 0, minorLevel}.points()...)
	s.line(centrePen, pt(0, pitchLevel), pt(threadWidth, pitchLevel))
	s.line(guidePen, pt(threadPitch*5/8, minorLevel), pt(threadPitch*11/8, minorLevel))
	for i, level := range []px{0, pitchLevel, minorLevel} {
		drawing.diameter(d.Basic[i], threadPitch+px(i)*diameterLane, level)
	}
	drawing.pitch(d.Pitch)
	if d.Bolt != nil {
		drawing.bolt(*d.Bolt)
	}
	if d.Nut != nil {
		drawing.nut(*d.Nut)
	}
	middle, width := s.bounds.centre().X, s.bounds.width()
	for _, part := range []*ThreadPart{d.Nut, d.Bolt} {
		if part != nil {
			s.write(wrap(part.Note, width).hanging(middle, s.bounds.bottom+6, false))
		}
	}
}

func (d Thread) drawing(s *scene) threadDrawing {
	var longest px
	for _, label := range d.Basic {
		longest = max(longest, label.width())
	}
	reach := 1.0
	for _, part := range []*ThreadPart{d.Bolt, d.Nut} {
		if part == nil {
			continue
		}
		for _, limit := range slices.Concat(part.Crest[:], part.Flank[:], []ThreadLimit{part.Root}) {
			reach, longest = max(reach, math.Abs(limit.Deviation)), max(longest, limit.Label.width())
		}
	}
	return threadDrawing{s, deepestZone / reach, diameterLabels + longest + 4}
}

// drop is how far a limit lies under its basic level.
func (s threadDrawing) drop(limit ThreadLimit) px { return px(-limit.Deviation * s.perMicrometre) }

func (s threadDrawing) bolt(part ThreadPart) {
	var outlines [2]threadOutline
	var marks []diameterMark
	for i := range outlines {
		shift := s.drop(part.Flank[i])
		o := threadOutline{shift, s.drop(part.Crest[i]), minorLevel + shift}
		outlines[i] = o
		marks = append(marks, diameterMark{part.Crest[i].Label, pt(0, o.top)},
			diameterMark{part.Flank[i].Label, pt(threadPitch/4, pitchLevel+shift)})
	}
	marks = append(marks, diameterMark{part.Root.Label, pt(threadPitch*3/8, minorLevel+s.drop(part.Root))})
	s.zone(outlines, true)
	s.limits(marks, 9, -diameterLane)
	s.slide(wrap(part.Name, fullWidth).hanging(threadPitch/2, outlines[1].bottom+5, false), down)
}

func (s threadDrawing) nut(part ThreadPart) {
	var outlines [2]threadOutline
	var marks []diameterMark
	for i := range outlines {
		shift := s.drop(part.Flank[i])
		o := threadOutline{shift, shift, minorLevel + s.drop(part.Crest[i])}
		outlines[i] = o
		marks = append(marks, diameterMark{part.Crest[i].Label, pt(threadWidth, o.bottom)},
			diameterMark{part.Flank[i].Label, pt(threadPitch*5/4, pitchLevel+shift)})
	}
	marks = append(marks, diameterMark{part.Root.Label, pt(threadPitch*17/16, s.drop(part.Root))})
	s.zone(outlines, false)
	s.limits(marks, threadWidth, diameterLane)
	s.slide(wrap(part.Name, fullWidth).at(threadPitch/2, 8, middle), up)
}

func (s threadDrawing) zone(between [2]threadOutline, isBolt bool) {
	back := between[1].points()
	slices.Reverse(back)
	s.shade(append(between[0].points(), back...), partSeries(isBolt), 1)
}

// limits sets diameters side by side, the smallest nearest the profile, so that no lines cross.
func (s threadDrawing) limits(marks []diameterMark, x, step px) {
	slices.SortStableFunc(marks, func(a, b diameterMark) int { return cmp.Compare(b.at.Y, a.at.Y) })
	for _, mark := range marks {
		x += step
		s.line(guidePen, mark.at, pt(x+step/5, mark.at.Y))
		s.diameter(mark.label, x, mark.at.Y)
	}
}

// diameter draws a dimension whose other end lies beyond the axis.
func (s threadDrawing) diameter(label Label, x, level px) {
	s.line(thinPen, pt(x, s.foot), pt(x, level))
	s.arrowhead(ink, pt(x, level), up)
	words := wrap(label, fullWidth)
	s.write(words.standing(x-2-words.h/2, s.foot, true))
}

func (s threadDrawing) pitch(label Label) {
	const level = -deepestZone - 14
	for _, x := range []px{0, threadPitch} {
		s.line(guidePen, pt(x, 0), pt(x, level-5))
	}
	s.line(thinPen, pt(0, level), pt(threadPitch, level))
	s.arrowhead(ink, pt(0, level), leftward)
	s.arrowhead(ink, pt(threadPitch, level), rightward)
	s.write(wrap(label, fullWidth).standing(threadPitch/2, level-3, false))
}
