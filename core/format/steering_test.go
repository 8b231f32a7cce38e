package format_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/problem"
)

func TestTrialsAreKept(t *testing.T) {
	for _, c := range []struct {
		input   string
		options reading.Options
		want    string
	}{
		{input: ",x,y\nx,-,60% (120)\ny,,-", want: "[[0 120] [120 0]]"},
		{input: ",p,q\nx,3-1-1,6:4\ny,49% (186-192),0.5", want: "[[5 10] [378 0]]"},
		{input: "a,b,winner\nx,y,x\ny,x,x\nx,y,draw\nx,x,x", want: "[[1 3] [3 0]]"},
		{input: "a,b,winner\nmono red,Blue,Blue\nMono Red,Blue,MONO RED\nBlue,\" Mono  Red \",Mono Red\nBlue,Mono Red,blue", want: "[[0 4] [4 0]]"},
		{input: "a,b,winner\nRed,Blue,Red\nBlue,Red,Red\nRed,BLUE,Red\nblue,Red,Red\nRed,Blue,Blue", want: "[[0 5] [5 0]]"},
		{input: "a,b,winner\nx,Caf\u00e9,x\nCaf\u00e9,x,x\nx,Cafe\u0301,x", want: "[[0 3] [3 0]]"},
		{input: "p1,p2,winner\na,A,a\nA,a,a", want: "[[0 2] [2 0]]"},
		{input: `[{"a": "x", "b": "y", "winner": "x"}, {"a": "y", "b": "x", "winner": "x"}]`, want: "[[0 2] [2 0]]"},
		{input: "<table><tr><td><td>p<td>q<tr><td>x<td>3-1<td>2-1<tr><td>y<td>1-1<td>0-5</table>", want: "[[4 3] [2 5]]"},
		{input: "| | p | q |\n|-|-|-|\n| x | 3-1 | 2-1 |\n| y | 1-1 | 0-5 |", want: "[[4 3] [2 5]]"},
		{input: "winner,loser,count\nx,y,7\ny,x,2", want: "[[0 9] [9 0]]"},
		{input: ",p,q,available\nx,3-1,2-1,0.5\ny,1-1,0-5,1", want: "[[4 3] [2 5]]"},
		{input: "a,b,wins,losses\nx,y,3,1\ny,z,1,1", options: reading.Options{Fill: "0.5"}, want: "[[0 4 0] [4 0 2] [0 2 0]]"},
		{input: "a,b,games,rate\nx,p,20,0.6\ny,p,30,0.1", options: reading.Options{Payoff: "rate"}, want: "[[20] [30]]"},
		{input: "a,b,point\nx,p,1\nx,p,0\nx,p,\ny,p,1", options: reading.Options{Average: true}, want: "[[2] [1]]"},
		{input: "a,b,gain\nx,p,7\nx,p,0\ny,p,1", options: reading.Options{Average: true}, want: "[]"},
		{input: ",p,q\nx,3-1,6:4\ny,1-1,2-0", options: reading.Options{Costs: true}, want: "[]"},
		{input: "0.1,0.2\n0.3,0.4", want: "[]"},
	} {
		in, err := format.ReadWith([]byte(c.input), c.options)
		if err != nil || fmt.Sprint(in.Trials) != c.want {
			t.Errorf("%q gives %+v and %v, want the trials %s", c.input, in, err, c.want)
		}
	}
}

func TestOneLineSaysWhatWasUnderstood(t *testing.T) {
	for input, want := range map[string]string{
		"1,2,3\n4,5,6":             "2 × 3, from a matrix; no names",
		",a\nx,(1; 2)\ny,(0; 0)":   "2 × 1, from a matrix; names from the labels of its rows and columns; each player has their own payoffs",
		"a,b,winner\nx,y,x\ny,x,y": `2 × 2, from a row for each match; names from the columns "a" and "b"; a match counts for its mirror too; 2 payoffs filled in`,
	} {
		if got := mustRead(t, input).Summary.Understood; got != want {
			t.Errorf("%q is understood as %q", input, got)
		}
	}
}

func TestARefusalShowsTheCellsAndNamesItsOptionAsData(t *testing.T) {
	_, err := format.Read([]byte("a,b,gain\nx,p,1\n\nx,p,2\ny,q,3"))
	refusal, _ := err.(*reading.Error) //nolint:errorlint // ReadWith promises the type
	if got := fmt.Sprint(refusal.Summary.Cells); got != "[{1 [a b gain]} {2 [x p 1]} {4 [x p 2]} {5 [y q 3]}]" {
		t.Errorf("the cells are %s", got)
	}
	p := problem.Of(err)
	if got := p.Word(func(option, _ string) string { return "<" + option + ">" }); p.Line != 4 || !strings.Contains(got, "<average>") {
		t.Errorf("the problem at line %d is %q", p.Line, got)
	}
}

// A flag in plain text would reach the page, which has none.
func TestNoMessageSpellsAFlag(t *testing.T) {
	for _, s := range samples(t, "*.txt") {
		in, err := format.ReadWith([]byte(s.input), s.options)
		if err != nil {
			in = &format.Imported{Problems: []*problem.Problem{problem.Of(err)}}
		} else if fmt.Sprint(problem.Texts(in.Problems)) != fmt.Sprint(in.Warnings) {
			t.Errorf("%s: the problems are %v, but the warnings %q", s.name, in.Problems, in.Warnings)
		}
		for _, p := range in.Problems {
			if words := p.Word(func(string, string) string { return "" }); strings.Contains(words, " --") && !strings.Contains(s.input, "--") {
				t.Errorf("%s: %s", s.name, words)
			}
		}
	}
}

func TestFilesOfRAreRefusedAsThose(t *testing.T) {
	for content, want := range map[string]string{"X\n\x00\x00\x00\x03": "write.csv", "RDX3\nX\n": "write.csv", "1,2\n3,4": "gzip archive"} {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, _ = w.Write([]byte(content))
		_ = w.Close()
		_, err := format.Read(packed.Bytes())
		wantRefusal(t, err, want)
	}
}

func TestPairsTakesTheLastAxisOfAnArray(t *testing.T) {
	data := npyOf("|i1", "2, 3, 2", false, []int8{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13})
	in, err := format.Read(data)
	sample{game: "[[1 2] [3 4] [5 6]] against [[7 8] [9 10] [11 13]]", warns: []string{"--pairs takes the last axis", "second matrix"}}.check(t, in, err)
	in, err = format.ReadWith(data, reading.Options{Pairs: true})
	sample{game: "[[1 3 5] [7 9 11]] against [[2 4 6] [8 10 13]]", warns: []string{"last axis", "second matrix"}}.check(t, in, err)
}

// mergedSheets writes the same cells as .xlsx and as .ods. A cell such as "x*2*3" is merged over 2 rows and 3 columns.
func mergedSheets(rows ...string) [2][]byte {
	var xlsx, merges, ods string
	for i, row := range rows {
		xlsx, ods = xlsx+"<row>", ods+"<table-row>"
		for j, cell := range strings.Split(row, ",") {
			text, span, _ := strings.Cut(cell, "*")
			down, across := 1, 1
			if _, err := fmt.Sscanf(span, "%d*%d", &down, &across); err == nil {
				merges += fmt.Sprintf(`<mergeCell ref="%c%d:%c%d"/>`, 'A'+j, i+1, 'A'+j+across-1, i+down)
			}
			xlsx += `<c t="str"><v>` + text + "</v></c>"
			ods += fmt.Sprintf(`<table-cell value-type="string" number-rows-spanned="%d" number-columns-spanned="%d"><p>%s</p></table-cell>`, down, across, text)
		}
		xlsx, ods = xlsx+"</row>", ods+"</table-row>"
	}
	sheet := "<worksheet><sheetData>" + xlsx + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>"
	return [2][]byte{xlsxOf("", map[string]string{xlsxSheetPart: sheet}), odsSheet(ods)}
}

func TestMergedCells(t *testing.T) {
	const labels = ` rows ["x" "y"] columns ["x" "y"]`
	for s, rows := range map[*sample][]string{
		{game: "[[0.5 0.5] [0.2 0.5]]" + labels}:                          {",x,y", "x,0.5*1*2", "y,0.2,0.5"},
		{game: "[[1 2] [3 4]]" + labels, warns: []string{"long table"}}:   {"a,b,gain", "x*2*1,x,1", ",y,2", "y*2*1,x,3", ",y,4"},
		{game: "[[1 2] [3 4]]", names: `["Tolls" "Row" "Column"]`}:        {"Tolls*1*4", "1*2*2,,2*2*2", "", "3*2*2,,4*2*2"},
		{game: "[[1 2] [3 4]]" + labels, names: `["" "Kicker" "Keeper"]`}: {",,Keeper*1*2", ",,x,y", "Kicker*2*1,x,1,2", ",y,3,4"},
	} {
		for _, data := range mergedSheets(rows...) {
			in, err := format.Read(data)
			s.check(t, in, err)
		}
	}
	for _, data := range mergedSheets("Day,Boat,Drone", "1,x*3*1,x", "2", "3,,x") {
		if log, err := format.ReadLog(data, []string{"Boat", "Drone"}); err != nil || log.Rows != 3 {
			t.Errorf("the log is %+v: %v", log, err)
		}
	}
}

func TestFormulasThatMayNotHaveBeenCalculated(t *testing.T) {
	in, err := format.Read(xlsxOf(`<row><c><f>1+1</f><v>2</v></c><c><f>2*3</f><v>0</v></c></row><row><c><v>0</v></c><c><v>4</v></c></row>`, nil))
	sample{game: "[[2 0] [0 4]]", warns: []string{`the formulas in "B1" hold`}}.check(t, in, err)
}

func TestStruckAndRaisedRunsOfACell(t *testing.T) {
	in, err := format.Read(xlsxOf(`<row><c t="inlineStr"><is><r><rPr><strike/></rPr><t>5</t></r><r><t>7</t></r></is></c>`+
		`<c t="inlineStr"><is><r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r></is></c></row>`, nil))
	sample{game: "[[7 1000]]"}.check(t, in, err)
}
