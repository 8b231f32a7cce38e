package format_test

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/gsas-playground/gsas/core/format"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

// savings are the ways in which editors save the same text.
var savings = map[string]func(string) string{
	"as is":            func(s string) string { return s },
	"no last line end": func(s string) string { return strings.TrimSuffix(s, "\n") },
	"empty lines":      func(s string) string { return s + "\n\n" },
	"CRLF":             func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
	"CR":               func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
	"mark":             func(s string) string { return "\uFEFF" + s },
	"UTF-16":           func(s string) string { return inUTF16("\uFEFF"+s, binary.LittleEndian) },
	"UTF-16 BE":        func(s string) string { return inUTF16("\uFEFF"+s, binary.BigEndian) },
}

func TestSamplesReadAlikeHoweverSaved(t *testing.T) {
	for _, s := range samples(t, "*.txt") {
		for saving, save := range savings {
			t.Run(s.name+"/"+saving, func(t *testing.T) {
				in, err := format.ReadWith([]byte(save(s.input)), s.options)
				s.check(t, in, err)
			})
		}
	}
}

func TestEncodings(t *testing.T) {
	const want = `[[1 -2.5]] rows ["Côté"] columns ["Près" "€uro"]`
	for _, s := range []sample{
		{name: "Windows-1252", input: ";Pr\xe8s;\x80uro\nC\xf4t\xe9;1;-2,5\n", game: want, warns: []string{"line 1 is not UTF-8"}},
		{name: "unmarked UTF-16", input: inUTF16(",Près,€uro\nCôté,1,-2.5", binary.LittleEndian), game: want},
		{name: "code fence", input: "```csv\n,Près,€uro\nCôté,1,-2.5\n```", game: want},
		{name: "Windows-1251", input: ",a\n\xca\xe0\xec\xe5\xed\xfc,1\n", refused: "line 2: the encoding is not"},
		{name: "cut UTF-16", input: inUTF16("\uFEFF1,2", binary.LittleEndian) + "3", refused: "cut short"},
		{name: "old workbook", input: "\xD0\xCF\x11\xE0\xA1", refused: "save it as .xlsx"},
		{name: "pickle", input: "\x80\x04\x95", refused: "a Python pickle"},
		{name: "PDF", input: "%PDF-1.7", refused: "PDF"},
		{name: "blank", input: "\uFEFF \r\n", refused: "empty"},
	} {
		t.Run(s.name, func(t *testing.T) {
			in, err := format.Read([]byte(s.input))
			s.check(t, in, err)
		})
	}
}

// One game under every separator, with names that end in a number, in each locale's spelling.
func TestSeparatorsAndSpellingsAgree(t *testing.T) {
	const want = `[[-1250.5 0.25] [12000 3]] rows ["Plan 1" "Plan 2"] columns ["Gate 1" "Gate 2"]`
	for _, cells := range [][4]string{
		{"-1250.5", "0.25", "12000", "3"},
		{"−1250,5", "0,25", "12000", "+3"},
		{"-1.2505E+03", ".25", "1.2e4", "3."},
		{"-1 250,5", "0,25", "12\u00a0000", "3"},
		{"-1'250.5", "0.25", "12'000", "３"},
		{"($1,250.50)", "$0.25", "$12,000", "$3"},
		{"-1.250,50 €", "0,25 €", "12.000,00 €", "3,00 €"},
	} {
		for _, separator := range []string{",", ";", "\t", "|", " | "} {
			rows := [][]string{{"", "Gate 1", "Gate 2"}, {"Plan 1", cells[0], cells[1]}, {"Plan 2", cells[2], cells[3]}}
			var text string
			for _, row := range rows {
				row = slices.Clone(row)
				for k, cell := range row {
					if strings.Contains(cell, separator) {
						row[k] = `"` + cell + `"`
					}
				}
				text += strings.Join(row, separator) + "\n"
			}
			fromCells, err := format.ReadRows(rows)
			if err != nil {
				t.Fatal(err)
			}
			for _, got := range []string{summary(mustRead(t, text)), summary(fromCells)} {
				if got != want {
					t.Errorf("%q gives %s", text, got)
				}
			}
		}
	}
}

// A spoiled cell must never shrink the game by passing for a label, a title or a note.
func TestOneBadCellIsAlwaysRefused(t *testing.T) {
	for _, table := range []string{",a,b,c\nx,_,_,_\ny,_,_,_\nz,_,_,_", "Move,a,b\nx,_,_\ny,_,_", "x,_,_\ny,_,_", "a,b\n_,_\n_,_", ",a\nx,_\ny,_"} {
		for _, separator := range []string{",", ";", "\t"} {
			for _, bad := range []string{"", "NaN", "n/a", "#DIV/0!", "about 3", "1O", "-", "inf", "TRUE"} {
				count := strings.Count(table, "_")
				for at := range count {
					cells := make([]any, count)
					for k := range cells {
						cells[k] = k*k - 7
					}
					cells[at] = bad
					text := fmt.Sprintf(strings.NewReplacer("_", "%v", ",", separator).Replace(table), cells...)
					if in, err := format.Read([]byte(text)); err == nil {
						t.Errorf("%q was read as %s", text, summary(in))
					}
				}
			}
		}
	}
}

func TestAdviceOnTheCornerIsOnlyForWhatCouldBeLabels(t *testing.T) {
	for text, advised := range map[string]bool{
		"Bid,a\n1,2\n2,3\n3+,4": true, "Team,1,2+\nx,1,2": true,
		"Bid,a\n1,2\n1,3\nfive,4": false, "x,1,five": false, "x,1,2\ny,3,five": false, "a,b\n1,2\n{2},3": false,
	} {
		if _, err := format.Read([]byte(text)); err == nil || strings.Contains(err.Error(), "corner") != advised {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestReadKeepsNothingOfItsInput(t *testing.T) {
	for _, s := range samples(t, "*.txt") {
		data := []byte(s.input)
		if in, err := format.ReadWith(data, s.options); err == nil {
			before := fmt.Sprint(*in.Spec, in.Warnings, in.Summary)
			if clear(data); fmt.Sprint(*in.Spec, in.Warnings, in.Summary) != before {
				t.Errorf("%s: the game changed with the input", s.name)
			}
		}
	}
}

func TestReadRows(t *testing.T) {
	for s, rows := range map[*sample][][]string{
		{game: `[[0.58 1.234] [0.07 0.12345678901234567890123]]`}:  {{"0.57999999999999996", "1.234"}, {"7.0000000000000007E-2", "0.12345678901234567890123"}},
		{game: `[[1 2]] rows ["x"] columns ["0.1" "b"]`}:           {{"Title"}, nil, {"", "", "0.10000000000000001", " b "}, {"", "x", "1", "2", ""}},
		{refused: `row 2, column B: "2024-01-02" is a date`}:       {{"1", "2"}, {"3", "2024-01-02"}},
		{refused: `row 1, column A: the formula has no saved`}:     {{"#FORMULA", "2"}, {"#FORMULA", "4"}},
		{refused: `row 2 ("x"), column "a": "TRUE" is not a numb`}: {{"", "a", "b"}, {"x", "TRUE", "1"}},
		{refused: "empty"}: {nil, {""}},
	} {
		in, err := format.ReadRows(rows)
		s.check(t, in, err)
	}
}

func TestReadNumber(t *testing.T) {
	for typed, want := range map[string]string{
		"1/3": "1/3", " 40 % ": "40%", "1,5": "1.5", "$1,200": "1200", "(300)": "-300", "300-": "-300", "−2": "-2", "½": "1/2",
		"-1 1/2": "-3/2", "1,234,567": "1234567", "12,34,567.5": "1234567.5", "1.234": "1.234", "2×10^3": "2000", "1.5D+02": "150",
		"$ -": "0", "-0": "0", "12345678901234567890123": "12345678901234567890123",
	} {
		if n, err := format.ReadNumber(typed); err != nil || n.String() != want {
			t.Errorf("%q gives %v, %v; want %s", typed, n, err, want)
		}
	}
	for typed, cause := range map[string]string{
		"": "empty", "1,200": "decimal comma", "1/0": "finite", "1e999": "finite", "-": "not a number", "--1": "not a number",
		"2d6": "not a number", "0x10": "not a number", "1 3/2": "not a number", "1,23,4": "not a number", "5¢": "not a number",
	} {
		_, err := format.ReadNumber(typed)
		wantRefusal(t, err, cause)
	}
}

func TestReadBlock(t *testing.T) {
	for pasted, want := range map[string]string{
		"1,5\r\n":                   "[[1.5]] [false false] false",
		"1 500 200":                 "[[1 500 200]] [false false] false",
		"1\t2\n3\t4":                "[[1 2] [3 4]] [false false] false",
		"$1,200.50\n$3,400.00":      "[[1200.5] [3400]] [false false] false",
		"0,5\r\n-0,25\r\n1,75":      "[[0.5] [-0.25] [1.75]] [false false] false",
		"12,5%\n7,5%":               "[[12.5%] [7.5%]] [false false] false",
		"sep=\t\n0,5\n1,75":         "[[0.5] [1.75]] [false false] false",
		"$1,$2\n$3,$4":              "[[1 2] [3 4]] [false false] false",
		"7\n8":                      "[[7] [8]] [false false] false",
		"x\t1\ny\t2":                "[[1] [2]] [true false] false",
		"\ta\tavailable\nx\t1\t0.5": "[[1]] [true true] true",
	} {
		b, err := format.ReadBlock([]byte(pasted))
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(b.Cells, b.Labelled, b.Whole); got != want {
			t.Errorf("%q gives %s, want %s", pasted, got, want)
		}
	}
}

func TestReadBlockWarnsOfCommasThatCouldBeInNumbers(t *testing.T) {
	for pasted, warnings := range map[string]int{"1,2\n3,4": 1, "1,-2\n3,4": 0, "1\t2\n3\t4": 0} {
		if b, err := format.ReadBlock([]byte(pasted)); err != nil || len(b.Warnings) != warnings {
			t.Errorf("%q gives %+v and %v", pasted, b, err)
		}
	}
}
