package format_test

import (
	"archive/zip"
	"bytes"
	"embed"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
)

func archiveOf(parts map[string]string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range parts {
		header := &zip.FileHeader{Name: name}
		if len(content) > 1<<12 { // starting a compressor would slow the fuzzer a hundredfold
			header.Method = zip.Deflate
		}
		part, _ := archive.CreateHeader(header)
		_, _ = part.Write([]byte(content))
	}
	_ = archive.Close()
	return data.Bytes()
}

func relationships(kindsAndTargets ...string) string {
	list := "<Relationships>"
	for k := 0; k < len(kindsAndTargets); k += 2 {
		list += fmt.Sprintf(`<Relationship Id="r%d" Type="http://example.org/%s" Target=%q/>`, k/2, kindsAndTargets[k], kindsAndTargets[k+1])
	}
	return list + "</Relationships>"
}

const xlsxSheetPart, xlsxMainPart = "book/sheets/one.xml", "book/main.xml"

// xlsxOf returns a workbook with one sheet of the given rows, none of whose parts has its usual name.
// Its styles 1 to 5 are a date, yyyymmdd, h:mm, [h]:mm and a number with a unit.
func xlsxOf(rows string, parts map[string]string) []byte {
	all := map[string]string{
		"_rels/.rels":              relationships("officeDocument", xlsxMainPart),
		"book/_rels/main.xml.rels": relationships("worksheet", "sheets/One.xml", "sharedStrings", "/texts.xml", "styles", "../looks.xml"),
		xlsxMainPart:               `<workbook><sheets><sheet name="S" r:id="r0"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"texts.xml":                `<sst><si><r><t>Ro</t></r><r><t>ck</t></r><rPh><t>hint</t></rPh></si></sst>`,
		"looks.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyymmdd"/><numFmt numFmtId="165" formatCode="[h]:mm"/>` +
			`<numFmt numFmtId="166" formatCode="#,##0 &quot;days&quot;;[Red]-0.0E+00\h"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
			`<cellXfs><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>`,
		xlsxSheetPart: `<x:worksheet><x:sheetData>` + rows + `</x:sheetData><controls><xdr:row>1</xdr:row></controls></x:worksheet>`,
	}
	maps.Copy(all, parts)
	return archiveOf(all)
}

func odsOf(tables string) []byte {
	return archiveOf(map[string]string{
		"mimetype":    "application/vnd.oasis.opendocument.spreadsheet",
		"content.xml": `<document-content><body><spreadsheet>` + tables + `</spreadsheet></body></document-content>`,
	})
}

func odsSheet(rows string) []byte { return odsOf(`<table name="S">` + rows + `</table>`) }

func firstSheet(t testing.TB, data []byte) (rows [][]string, hides bool) {
	t.Helper()
	book, err := format.OpenWorkbook(data, "S")
	if err == nil {
		rows, hides, err = book.Cells("S")
	}
	if err != nil {
		t.Fatal(err)
	}
	return rows, hides
}

var xlsxCells = map[string]string{
	`<c><v>0.57999999999999996</v></c>`:                  "0.58",
	`<c s="5"><v>45293</v></c>`:                          "45293",
	`<c s="77"><v>1E-3</v></c>`:                          "0.001",
	`<c s="1"><v>45293</v></c>`:                          "2024-01-02",
	`<c s="1"><v>32</v></c>`:                             "1900-02-01",
	`<c s="1"><v>1e300</v></c>`:                          "########",
	`<c s="2"><v>45293.374999999</v></c>`:                "2024-01-02 09:00:00",
	`<c s="3"><v>0.375</v></c>`:                          "09:00",
	`<c s="3"><v>0</v></c>`:                              "00:00",
	`<c s="4"><v>1.50005787</v></c>`:                     "36:00:05",
	`<c t="d"><v>2024-01-02T00:00:00.000Z</v></c>`:       "2024-01-02",
	`<c t="d"><v>18:30:00</v></c>`:                       "18:30",
	`<c t="b"><v>1</v></c>`:                              "TRUE",
	`<c t="b"><v>false</v></c>`:                          "FALSE",
	`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:              "#DIV/0!",
	`<c t="s" s="1"><v>0</v></c>`:                        "Rock",
	`<c t="str"><f>"1/3"</f><v>1/3</v></c>`:              "1/3",
	`<c><f>1/4</f><v>0.25</v></c>`:                       "0.25",
	`<c><f>1/3</f><v/></c>`:                              "#FORMULA",
	`<c><f>1/3</f><v>0</v></c>`:                          "#FORMULA",
	`<c t="inlineStr"><is><t>A &amp; B</t></is></c>`:     "A & B",
	`<c t="str"><v>a_x005F_x0041_b_x0041__x1_</v></c>`:   "a_x0041_bA_x1_",
	`<c t="str"><v>é_xD83D__xDE00__x000D_&#10;x</v></c>`: "é😀\nx",
}

var odsCells = map[string]string{
	`value-type="percentage" value="0.579999999999999999998"><p>58%</p>`:                     "0.58",
	`value-type="currency" value="-1200"><p>($1,200)</p>`:                                    "-1200",
	`value-type="date" date-value="2024-01-02T00:00:00"><p>20240102</p>`:                     "2024-01-02",
	`value-type="time" time-value="PT09H00M00S"><p>9 AM</p>`:                                 "09:00",
	`value-type="boolean" boolean-value="true"><p>WAHR</p>`:                                  "TRUE",
	`value-type="string"><annotation><p>note</p></annotation><p>a<s c="2"/><b>b</b></p><p/>`: "a  b\n",
	`><p>1/3</p>`:        "1/3",
	`formula="of:=1/3">`: "#FORMULA",
	`formula="of:=1/0" value-type="float" value="0"><p>#DIV/0!</p>`:               "#DIV/0!",
	`o:value-type="string" o:string-value="" c:value-type="error"><p>Err:502</p>`: "#ERROR Err:502",
	`formula="of:=1/4" value-type="float" value="0.25"><p>###</p>`:                "0.25",
}

func TestWorkbookCellsAreWhatIsStored(t *testing.T) {
	check := func(cell, want string, data []byte) {
		if rows, _ := firstSheet(t, data); fmt.Sprintf("%q", rows) != fmt.Sprintf("[[%q]]", want) {
			t.Errorf("%s is %q, want %q", cell, rows, want)
		}
	}
	for cell, want := range xlsxCells {
		check(cell, want, xlsxOf("<row>"+cell+"</row>", nil))
	}
	for cell, want := range odsCells {
		check(cell, want, odsSheet("<table-row><table-cell "+cell+"</table-cell></table-row>"))
	}
	for _, flag := range []string{"1", "true"} {
		main := `<workbook><workbookPr date1904="` + flag + `"/><sheet name="S" id="r0"/><ext><workbookPr/></ext></workbook>`
		check(main, "2021-09-23", xlsxOf(`<row><c s="1"><v>43000</v></c></row>`, map[string]string{xlsxMainPart: main}))
	}
}

const (
	xlsxRows = `<row><c><v>1</v></c><c r="C1"><f>1/4</f><v>0.25</v></c><c r="F1" s="1"/></row>` +
		`<row r="3" hidden="1"><c r="B3"><f>0*1</f><v>0</v></c><c><v>2</v></c><c t="str"><f>""</f><v/></c></row><row><c r="A5"><v>3</v></c></row>`
	odsRows = `<table-column number-columns-repeated="9"/><table-column visibility="collapse"/><table-header-rows><table-row>` +
		`<table-cell value="1" number-columns-repeated="2"/><covered-table-cell/><table-cell value="2"/><table-cell formula="of:=A9"><p/></table-cell>` +
		`</table-row></table-header-rows><table-row/><table-row number-rows-repeated="2"><table-cell/><table-cell value="3"/></table-row>` +
		`<table-row number-rows-repeated="1048000" visibility="filter"><table-cell number-columns-repeated="16384"/></table-row>`
)

func TestWorkbookCellsKeepTheirPlaces(t *testing.T) {
	if got := fmt.Sprintf("%q %v", pair(firstSheet(t, xlsxOf(xlsxRows, nil)))...); got != `[["1" "" "0.25"] [] ["" "0" "2"] [] ["3"]] true` {
		t.Errorf("the .xlsx sheet is %s", got)
	}
	data, got := odsSheet(odsRows), ""
	if size := allocated(func() { got = fmt.Sprintf("%q %v", pair(firstSheet(t, data))...) }); size > 1<<20 {
		t.Errorf("a million empty rows took %d MB", size>>20)
	}
	if got != `[["1" "1" "" "2"] [] ["" "3"] ["" "3"]] false` {
		t.Errorf("the .ods sheet is %s", got)
	}
	for _, data := range [][]byte{
		xlsxOf(`<cols><col min="1" max="1" hidden="true"/></cols><row><c><v>1</v></c></row>`, nil),
		odsSheet(`<table-column visibility="collapse"/><table-row><table-cell value="1"/></table-row>`),
		odsSheet(`<table-row visibility="filter"><table-cell value="1"/></table-row>`),
	} {
		if _, hides := firstSheet(t, data); !hides {
			t.Error("a hidden cell went unnoticed")
		}
	}
}

func pair(a, b any) []any { return []any{a, b} }

//go:embed testdata/workbooks/*.xlsx testdata/workbooks/*.ods
var workbooks embed.FS

// The files are one workbook as several programs write it: see testdata/workbooks/write.py.
func TestWorkbooksOfOtherPrograms(t *testing.T) {
	files, _ := workbooks.ReadDir("testdata/workbooks")
	for _, file := range files {
		t.Run(file.Name(), func(t *testing.T) {
			data, _ := workbooks.ReadFile("testdata/workbooks/" + file.Name())
			in, err := format.Read(data)
			sample{
				game:  `[[1 -1/3] [0.58 2]] rows ["Boat" "Côte  & co"] columns ["09:00" "2024-01-02"]`,
				warns: []string{`sheet "Game" was read; to choose among the sheets ["Cover" "Game" "Log" "Faults"]`, "hidden rows or columns"},
			}.check(t, in, err)
			in, err = format.ReadWith(data, reading.Options{Sheet: "draft"})
			if err != nil || in.Summary.Sheet != "Draft" || len(in.Summary.Sheets) != 6 || len(in.Warnings) > 0 {
				t.Errorf("the named sheet gave %+v, %v", in, err)
			}
			if log, err := format.ReadLog(data, logActions); err != nil || fmt.Sprint(log.Sets, log.Rows) != sameSets {
				t.Errorf("the log is %v, %v", log, err)
			}
			for sheet, want := range map[string][]string{"draft": {"[[9 9] [9 9]]"}, "Faults": {"[[#DIV/0! 0.25]]", "[[#FORMULA #FORMULA]]"}} {
				book, err := format.OpenWorkbook(data, sheet)
				if err != nil {
					t.Fatal(err)
				}
				calculated := file.Name() != "openpyxl.xlsx" && file.Name() != "xlsxwriter.xlsx"
				if rows, _, err := book.Cells(book.Sheets[0]); calculated && fmt.Sprint(rows) != want[0] || !calculated && fmt.Sprint(rows) != want[len(want)-1] {
					t.Errorf("sheet %s is %q, %v", sheet, rows, err)
				}
			}
			_, err = format.OpenWorkbook(data, "Costs")
			wantRefusal(t, err, `there is no sheet "Costs" among ["Cover" "Draft" "Game" "Log" "Faults" "Blank"]`)
		})
	}
}

func TestWorkbookRefusals(t *testing.T) {
	const row = `<row><c><v>1</v></c><c><v>2</v></c></row>`
	for cause, data := range map[string][]byte{
		`"2024-01-02" is a date`:                    xlsxOf(row+`<row><c><v>3</v></c><c s="2"><v>45293</v></c></row>`, nil),
		"row 2, column B: the formula has no saved": xlsxOf(row+`<row><c><v>3</v></c><c><f>1/3</f></c></row>`, nil),
		`"#DIV/0!" is not a number`:                 xlsxOf(row+`<row><c><v>3</v></c><c t="e"><v>#DIV/0!</v></c></row>`, nil),
		"the workbook is empty":                     xlsxOf("", nil),
		"damaged: unexpected EOF":                   xlsxOf("", map[string]string{xlsxSheetPart: "<worksheet><sheetData>" + row + row}),
		"never began":                               xlsxOf(row+"</a></b></c>"+row, nil),
		"damaged: XML syntax":                       xlsxOf(row+row+`<row><c t="str"><v>A & B</v></c></row>`, nil),
		"row 1 follows row 1":                       xlsxOf(row+`<row r="1"/>`, nil),
		"row 9999999999 follows":                    xlsxOf(row+`<row r="9999999999"/>`, nil),
		`cell "A1" is out of order`:                 xlsxOf(`<row><c r="B1"><v>1</v></c><c r="A1"><v>1</v></c></row>`, nil),
		`there is no text "7"`:                      xlsxOf(`<row><c t="s"><v>7</v></c></row>`, nil),
		"more cells than the limit of 10000000":     xlsxOf(strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 700), nil),
		"its text is over the limit":                xlsxOf(strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 3000), map[string]string{"texts.xml": "<si><t>" + strings.Repeat("x", 100_000) + "</t></si>"}),
		"a tag or a text over the limit of 4 MB":    xlsxOf(row+strings.Repeat(" ", 5<<20), nil),
		"cut short":                                 xlsxOf(row, nil)[:300],
		"more sheets than the limit of 1000":        odsOf(strings.Repeat("<table/>", 1001)),
		`"S": it has more cells than the limit`:     odsSheet(`<table-row number-rows-repeated="99999999999999999999"/><table-row><table-cell value="1"/></table-row>`),
		"it has more cells than the limit of":       odsSheet(`<table-row number-rows-repeated="1000000"><table-cell value="1" number-columns-repeated="1000"/></table-row>`),
		"row 1: there are too many columns":         xlsxOf("<row>"+strings.Repeat("<c><v>1</v></c>", 3000)+"</row><never read", nil),
		"row 2: there are too many columns":         odsSheet(`<table-row/><table-row><table-cell value="1" number-columns-repeated="3000"/></table-row><never read`),
		"protected by a password":                   archiveOf(map[string]string{"META-INF/manifest.xml": "<m><encryption-data/></m>", "content.xml": "\x00"}),
		"not an .xlsx workbook or an .ods one":      archiveOf(map[string]string{"mimetype": "", "content.xml": "<text><table/></text>"}),
		"unpack it":                                 archiveOf(map[string]string{"_rels/.rels": relationships("officeDocument", "word/document.xml"), "word/document.xml": "<d/>"}),
		"binary (.xlsb)":                            archiveOf(map[string]string{"_rels/.rels": relationships("officeDocument", "xl/workbook.bin"), "xl/workbook.bin": "\x00"}),
		"NumPy arrays (.npz)":                       archiveOf(map[string]string{"arr_0.npy": ""}),
	} {
		_, err := format.Read(data)
		wantRefusal(t, err, cause)
	}
}

// FuzzWorkbook changes the XML of each kind of part, and an archive too, since few changed archives pass their checksums.
func FuzzWorkbook(f *testing.F) {
	f.Add(string(xlsxOf(xlsxRows, nil)))
	f.Add(xlsxRows)
	f.Add(odsRows)
	f.Add(`[$-409]d\-mmm;[h]:mm;0.0E+00"x"`)
	for cell := range xlsxCells {
		f.Add("<row>" + cell + "</row>")
	}
	for cell := range odsCells {
		f.Add("<table-row><table-cell " + cell + "</table-cell></table-row>")
	}
	f.Fuzz(func(t *testing.T, text string) {
		styles := map[string]string{"looks.xml": "<styleSheet><numFmt formatCode='" + text + "'/></styleSheet>"}
		for _, data := range [][]byte{[]byte(text), xlsxOf(text, nil), xlsxOf(xlsxRows, styles), odsSheet(text)} {
			if in, err := format.Read(data); err == nil {
				checkExports(t, in.Spec)
			}
		}
	})
}

// BenchmarkWorkbook shows that the bytes of XML read a second do not fall with the size.
func BenchmarkWorkbook(b *testing.B) {
	for _, kind := range []struct {
		name, row, cell string
		book            func(string) []byte
	}{
		{"xlsx", "<row>%s</row>", `<c s="0"><v>0.625</v></c>`, func(rows string) []byte { return xlsxOf(rows, nil) }},
		{"ods", "<table-row>%s</table-row>", `<table-cell value="0.625"><p>0.63</p></table-cell>`, odsSheet},
	} {
		for _, size := range []int{200, 2000} {
			b.Run(fmt.Sprint(kind.name, "/", size), func(b *testing.B) {
				rows := strings.Repeat(fmt.Sprintf(kind.row, strings.Repeat(kind.cell, size)), size)
				data := kind.book(rows)
				b.SetBytes(int64(len(rows)))
				for b.Loop() {
					if _, err := format.Read(data); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
