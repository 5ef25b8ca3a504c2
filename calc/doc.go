// Package calc computes limits, fits and their statistics.
//
// Sizes are in millimetres, deviations and clearances in micrometres, and shares are fractions.
// Clearance is positive, so an interference is a negative clearance.
//
// A function named New… starts from a designation or from data: [NewLimits], [NewFit], [NewChain],
// [NewDependent], [NewFitSelection]. What builds on a result is its method: [Fit.Simulate],
// [Fit.EqualGroups], [Limits.Sample]. An impossible parameter gives an [OptionError].
//
// Every result has typed fields for programs, and a Sheet that holds the same numbers with the
// formulas that gave them, for showing the working and for judging a source's printed numbers.
package calc
