package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/gsas-playground/gsas/core/format"
)

func mustSucceed(t testing.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

// harbourBook has a cover, a hidden draft, the game under a title, a log and a blank sheet.
func harbourBook(t testing.TB) *excelize.File {
	book := excelize.NewFile()
	for _, s := range []struct {
		name string
		rows [][]any
	}{
		{"Sheet1", [][]any{{"Made by the harbour office"}, {"Year", 2024}}},
		{"Draft", [][]any{{9, 9}, {9, 9}}},
		{"Game", [][]any{{"Harbour"}, {}, {nil, "Bay", "Reef"}, {"Boat", 1, "-1/3"}, {"Drone", 0.58, 2}}},
		{"Fleet log", [][]any{{"Date", "Boat", "Drone"}, {time.Unix(1e9, 0), true, false}, {time.Unix(2e9, 0), 1, "no"}}},
		{"Blank", nil},
	} {
		_, err := book.NewSheet(s.name)
		mustSucceed(t, err)
		for i, row := range s.rows {
			mustSucceed(t, book.SetSheetRow(s.name, fmt.Sprint("B", i+1), &row))
		}
	}
	money := `#,##0 "days";[Red]-#,##0`
	percent, errPercent := book.NewStyle(&excelize.Style{NumFmt: 9})
	rounded, errRounded := book.NewStyle(&excelize.Style{CustomNumFmt: &money})
	mustSucceed(t, errPercent, errRounded, book.SetCellStyle("Game", "C4", "C4", percent), book.SetCellStyle("Game", "C5", "D5", rounded),
		book.MergeCell("Game", "B1", "D1"), book.SetSheetVisible("Draft", false))
	return book
}

func TestWorkbookGivesStoredValuesFromTheRightSheet(t *testing.T) {
	amongFiles(t, nil)
	mustSucceed(t, harbourBook(t).SaveAs("book.xlsx"))
	out, errs := typeLine(t.Context(), t, exitDone, "convert book.xlsx --to csv", "")
	if out != harbourCSV || !strings.Contains(errs, `sheet "Game" was read; to choose among the sheets ["Sheet1" "Game" "Fleet log"]`) {
		t.Errorf("printed %q and %q", out, errs)
	}
	if out, errs := typeLine(t.Context(), t, exitDone, "convert book.xlsx:draft --to csv", ""); out != ",C1,C2\nR1,9,9\nR2,9,9\n" || errs != "" {
		t.Errorf("the named sheet gave %q and %q", out, errs)
	}
	if out, _ := typeLine(t.Context(), t, exitDone, "convert book.xlsx --row-log book.xlsx --to json", ""); !strings.Contains(out, `["Boat"], "probability": "2/2"`) {
		t.Errorf("the log gave %s", out)
	}
	wantInputError(t, "convert book.xlsx:Costs --to csv", `there is no sheet "Costs"`)
	wantInputError(t, "convert book.xlsx --column-log book.xlsx:Sheet1 --to csv", `sheet "Sheet1": no column is headed`)
}

func TestWorkbookCellsThatOnlyLookLikeNumbers(t *testing.T) {
	amongFiles(t, nil)
	styled := func(style excelize.Style) func(*excelize.File) error {
		return func(book *excelize.File) error {
			id, _ := book.NewStyle(&style)
			mustSucceed(t, book.SetCellValue("Game", "D4", 45293))
			return book.SetCellStyle("Game", "D4", "D4", id)
		}
	}
	german := "dd.mm.yy"
	for _, c := range []struct {
		cause string
		spoil func(*excelize.File) error
	}{
		{`"2024-01-02" is a date`, styled(excelize.Style{NumFmt: 16})},
		{`"2024-01-02" is a date`, styled(excelize.Style{CustomNumFmt: &german})},
		{`"TRUE" is not a number`, func(book *excelize.File) error { return book.SetCellBool("Game", "D4", true) }},
	} {
		book := harbourBook(t)
		mustSucceed(t, c.spoil(book), book.SaveAs("book.xlsx"))
		wantInputError(t, "convert book.xlsx --to csv", `row 4 ("Boat"), column "Reef": `+c.cause)
	}
}

// rawBook returns a workbook with one sheet of the given XML, as a program other than excelize might write it.
func rawBook(cells string, parts map[string]string) []byte {
	const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	const root = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="` + relationships + `"`
	list := func(items string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + items + `</Relationships>`
	}
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id=%q Type="%s/%s" Target=%q/>`, id, relationships, kind, target)
	}
	all := map[string]string{
		"_rels/.rels":                list(link("a", "officeDocument", "xl/workbook.xml")),
		"xl/_rels/workbook.xml.rels": list(link("a", "worksheet", "/xl/worksheets/sheet1.xml") + link("b", "sharedStrings", "sharedStrings.xml")),
		"xl/workbook.xml":            `<workbook ` + root + `><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/sharedStrings.xml":       `<sst><si><r><t>Ro</t></r><r><t>ck</t></r><rPh><t>hint</t></rPh></si></sst>`,
		"xl/worksheets/sheet1.xml":   `<worksheet ` + root + `><sheetData>` + cells + `</sheetData></worksheet>`,
	}
	maps.Copy(all, parts)
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range all {
		part, _ := archive.Create(name)
		_, _ = part.Write([]byte(content))
	}
	_ = archive.Close()
	return data.Bytes()
}

const rawCells = `<row><c t="s"><v>0</v></c><c><v>0.57999999999999996</v></c><c><f>1/4</f><v>0.25</v></c></row>` +
	`<row r="5" hidden="1"><c r="A5" t="inlineStr"><is><t>A &amp; B</t></is></c><c r="B5"><f>0*1</f><v>0</v></c><c t="str"><f>"1/3"</f><v>1/3</v></c></row>`

func TestWorkbookOfAnotherWriter(t *testing.T) {
	out, errs := typeLine(t.Context(), t, exitDone, "convert - --to csv", string(rawBook(rawCells, nil)))
	if out != ",C1,C2\nRock,0.58,0.25\n\"A & B\",0,1/3\n" || !strings.Contains(errs, "hidden rows or columns") {
		t.Errorf("printed %q and %q", out, errs)
	}
}

func TestWorkbookRefusals(t *testing.T) {
	const row = `<row><c><v>1</v></c><c><v>2</v></c></row>`
	for cause, data := range map[string][]byte{
		"row 2, column B: the formula has no saved": rawBook(row+`<row><c><v>3</v></c><c><f>1/3</f></c></row>`, nil),
		"row 2, column A: the formula has no saved": rawBook(row+`<row><c><f>1/3</f><v>0</v></c><c><v>3</v></c></row>`, nil),
		`"#DIV/0!" is not a number`:                 rawBook(row+`<row><c><v>3</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c></row>`, nil),
		"the workbook is empty":                     rawBook("", nil),
		"damaged: unexpected EOF":                   rawBook("", map[string]string{"xl/worksheets/sheet1.xml": "<worksheet><sheetData>" + row + row}),
		"damaged: XML syntax":                       rawBook(row+row+`<row><c t="str"><v>A & B</v></c></row>`, nil),
		"row 1 follows row 1":                       rawBook(row+`<row r="1"/>`, nil),
		"row 9999999999 follows":                    rawBook(row+`<row r="9999999999"/>`, nil),
		`cell "A1" is out of order`:                 rawBook(`<row><c r="B1"><v>1</v></c><c r="A1"><v>1</v></c></row>`, nil),
		`there is no text "7"`:                      rawBook(`<row><c t="s"><v>7</v></c></row>`, nil),
		"more cells than the limit":                 rawBook(strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 700), nil),
		"its text is over the limit":                rawBook(strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 300), map[string]string{"xl/sharedStrings.xml": "<si><t>" + strings.Repeat("x", 1<<20) + "</t></si>"}),
		"over the limit of 16 MB":                   rawBook(row, map[string]string{"xl/styles.xml": strings.Repeat(" ", maxLoadedPart+1)}),
		"cut short":                                 rawBook(row, nil)[:300],
	} {
		if _, err := readWorkbook(data, "", format.Workbook.Read); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, want one with %q", err, cause)
		}
	}
}

// FuzzWorkbook changes a sheet's XML, and an archive too, since few changed archives pass their checksums.
func FuzzWorkbook(f *testing.F) {
	saved, err := harbourBook(f).WriteToBuffer()
	mustSucceed(f, err)
	f.Add(saved.Bytes())
	f.Add([]byte(rawCells))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, book := range [][]byte{data, rawBook(string(data), nil)} {
			in, err := readWorkbook(book, "", format.Workbook.Read)
			if err == nil {
				_, _, err = in.Spec.Build()
				mustSucceed(t, err)
			} else if strings.Contains(err.Error(), "runtime error") {
				t.Error(err)
			}
		}
	})
}
