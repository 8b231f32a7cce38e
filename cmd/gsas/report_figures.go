package main

import "github.com/gsas-playground/gsas/core/display"

type precision display.Precision

func precisionOf(x float64) precision { return precision(display.PrecisionOf(x)) }

func (p precision) write(x float64, round func(float64) float64) string {
	return display.Precision(p).Write(x, round)
}

var trimmed, atMost, percent, counted, grouped = display.Trimmed, display.AtMost, display.Percent, display.Counted, display.Grouped
