package display

import (
	"fmt"
	"strconv"
	"strings"
)

// Percent writes a share with one decimal, but never rounds it to 0% or 100%.
func Percent(share float64) string {
	switch {
	case share < 1e-12:
		return "0%"
	case share < 0.0005:
		return "<0.1%"
	case share > 1-1e-12:
		return "100%"
	case share >= 0.9995:
		return ">99.9%"
	}
	return fmt.Sprintf("%.1f%%", 100*share)
}

// Counted writes a count and its noun, whose plural ends in s.
func Counted(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Grouped(n) + " " + noun
}

// Grouped writes a count with commas between the thousands.
func Grouped(n int64) string {
	if n < 1000 {
		return strconv.FormatInt(n, 10)
	}
	return fmt.Sprintf("%s,%03d", Grouped(n/1000), n%1000)
}

// GroupedFigure puts commas between the thousands of a written number.
func GroupedFigure(figure string) string {
	start := len(figure) - len(strings.TrimPrefix(figure, "-"))
	for at := strings.IndexAny(figure+".", ".e") - 3; at > start; at -= 3 {
		figure = figure[:at] + "," + figure[at:]
	}
	return figure
}

// List words names as "A, B and C". It shortens long names, and of many it names the first few.
func List(names []string) string {
	const most, few, longest = 8, 6, 60
	shown := ShortNames(names[:min(len(names), most)], longest)
	if len(names) > most {
		shown = append(shown[:few], Counted(int64(len(names)-few), "other"))
	}
	if last := len(shown) - 1; last > 0 {
		return strings.Join(shown[:last], ", ") + " and " + shown[last]
	}
	return strings.Join(shown, "")
}
