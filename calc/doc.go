// Package calc computes limits, fits and their statistics.
//
// Sizes are in millimetres, deviations and clearances in micrometres, and shares are fractions.
// Clearance is positive, so an interference is a negative clearance.
//
// Every result has typed fields for programs, and a Sheet that holds the same numbers with the
// formulas that gave them, for showing the working and for judging a source's printed numbers.
package calc
