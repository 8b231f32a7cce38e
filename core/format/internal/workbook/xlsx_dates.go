package workbook

import (
	"fmt"
	"math"
	"time"

	"github.com/xuri/nfp"
)

// A display is how a number format shows a number. In .xlsx nothing else tells a date from a number.
type display uint8

const (
	asNumber display = iota
	asDate           // or as a time of day
	asDuration
)

// Excel's own limits are 65,490 styles, 250 number formats and 255 characters in one. Other writers go further.
const maxStyles, maxFormats, longestFormat = 1_000_000, 10_000, 255

// styles holds the display of each cell style.
type styles []display

func (s styles) shows(style int) display {
	if style < len(s) {
		return s[style]
	}
	return asNumber
}

func readStyles(a archive, name string) (all styles, err error) {
	custom := map[int]display{}
	formats := 0
	err = a.walk(name, func(p *part, e element) error {
		switch id := e.number("numFmtId", 0); e.Name.Local {
		case "styleSheet", "numFmts", "cellXfs":
		case "numFmt":
			custom[id] = displayOf(e.text("formatCode"))
			formats++
		case "xf":
			shown, found := custom[id]
			if !found {
				shown = builtIn(id)
			}
			all = append(all, shown)
		default:
			return p.skip() // named and conditional styles have elements of the same names
		}
		if len(all) > maxStyles || formats > maxFormats {
			return fmt.Errorf("the workbook is over the limit of %d styles or %d number formats", maxStyles, maxFormats)
		}
		return nil
	})
	return all, err
}

// builtIn knows the formats that ECMA-376 reserves for dates and times (part 1, 18.8.30).
func builtIn(id int) display {
	if id == 46 || id == 79 { // [h]:mm:ss, and the same in Thai
		return asDuration
	}
	for _, ids := range [...][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}} {
		if id >= ids[0] && id <= ids[1] {
			return asDate
		}
	}
	return asNumber
}

func displayOf(code string) (shown display) {
	parser := nfp.NumberFormatParser()
	for _, section := range parser.Parse(code[:min(len(code), longestFormat)]) {
		for _, token := range section.Items {
			switch token.TType {
			case nfp.TokenTypeElapsedDateTimes:
				return asDuration
			case nfp.TokenTypeDateTimes:
				shown = asDate
			}
		}
	}
	return shown
}

// serialText spells a number of days since the workbook's epoch. One with no whole day is a time.
func serialText(days float64, shown display, from1904 bool) string {
	const secondsADay, lastDay, falseLeapDay = 24 * 60 * 60, 2958465, 60 // 9999-12-31 and "1900-02-29"
	if !(math.Abs(days) < lastDay+1) {
		return "########" // as Excel shows it
	}
	if shown == asDuration || math.Abs(days) < 1 {
		return clockText(days * secondsADay)
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days > 0 && days < falseLeapDay {
		days++
	}
	return dateText(time.Unix(epoch.Unix()+int64(math.Round(days*secondsADay)), 0).UTC())
}
