package figure

// Zones is the tolerance-zone diagram of one class or of a fit.
type Zones struct {
	Nominal    Label  // "Ø60"
	Unit       Label  // "µm"
	Zones      []Zone // one or two
	Dimensions []Dimension
}

// A Zone is the tolerance zone of one part.
type Zone struct {
	Name         Label
	Upper, Lower float64 // deviations, µm
	Shaft        bool    // hatched the other way, in another colour
	Spread       *Normal // if set, the part's own curve is drawn beside the zone
}

// Normal is a normal distribution.
type Normal struct{ Mean, Sigma float64 }

// A Dimension is a labelled distance between two deviation levels, which may coincide.
type Dimension struct {
	Label    Label
	From, To float64
}

// A Chart is a plot on two axes.
type Chart struct {
	X, Y   Axis
	Curves []Curve
	Areas  []Area
	Marks  []Mark
	Dots   []Dot
	Bars   []Bar
}

// An Axis is one axis of a Chart.
type Axis struct {
	Label    Label
	Min, Max float64 // both 0: taken from the data
	Hidden   bool    // no ticks, as suits a density
	Ticks    []Tick  // for categories; round numbers if empty
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64
	Label Label
}

// A Point is a pair of data coordinates.
type Point struct{ X, Y float64 }

// A Curve is a line through points. A point that is not finite breaks it.
type Curve struct {
	Name    Label // the legend entry, if any; the same Name and Series appear once
	Points  []Point
	Series  int // chooses colour, dashes and marker; 0 to 11 differ in greyscale
	Markers bool
	NoLine  bool
}

// An Area is a shaded region between two edges.
type Area struct {
	Label  Label   // inside if it fits, otherwise outside with a leader line
	Name   Label   // the legend entry, if any
	Points []Point // the upper edge, X ascending
	Base   []Point // the lower edge, X ascending; nil means y = 0
	Series int     // chooses tint and hatching; 0 to 5 differ in greyscale
}

// A Mark is a labelled line across the plot: a mean, a limit, zero.
type Mark struct {
	Label      Label
	At         float64
	Horizontal bool
	Strong     bool // solid rather than dashed
}

// A Dot is a labelled point.
type Dot struct {
	Label Label
	Point
}

// A Bar is one column of a histogram.
type Bar struct{ From, To, Height float64 }

// Chain is the diagram of a dimension chain.
type Chain struct {
	Links   []Link
	Closing Label
}

// A Link is one dimension of a Chain.
type Link struct {
	Label      Label
	Size       float64
	Decreasing bool
}

// Groups is the diagram of selective assembly: both zones cut into matching groups.
type Groups struct {
	Nominal, Unit, HoleName, ShaftName Label
	Hole, Shaft                        []float64 // n+1 ascending borders each, µm
	Names                              []Label   // of the n groups
}
