package format_test

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/binary"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/gallery"
)

func allocated(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestLimitsComeBeforeAllocating(t *testing.T) {
	const many = 1 << 20
	const players = `{"gsas":1,"players":[{"actions":["a"]},{"actions":["b"]}],`
	var names, keys strings.Builder
	names.WriteString("deck,foe,rate\n")
	for k := range many / 4 {
		fmt.Fprintf(&names, "d%d,f%d,0.5\n", k/3000, k%3000)
		fmt.Fprintf(&keys, `"k%d":1,`, k)
	}
	for name, c := range map[string]struct{ input, cause string }{
		"nested list":      {strings.Repeat("[", many), "limit of 16"},
		"nested JSON":      {`{"notes":` + strings.Repeat("[", many), "limit of 32"},
		"nested LaTeX":     {`\begin{matrix}1&` + strings.Repeat(`\frac{`, many/8) + `\end{matrix}`, "not a number"},
		"wide CSV":         {strings.Repeat("1,", many), "2000 actions"},
		"long CSV":         {strings.Repeat("1,2\n", many), "2000 actions"},
		"wide printout":    {strings.Repeat("1 ", many), "2000 actions"},
		"wide LaTeX":       {`\begin{matrix}` + strings.Repeat("1&", many) + `\end{matrix}`, "2000 actions"},
		"long list":        {"[" + strings.Repeat("[1],", many), "2000 actions"},
		"one row too many": {strings.Repeat("1,2\n", 2001), "line 2001: there are too many rows"},
		"names in a list":  {names.String(), `line 2002: there are too many names in column "foe"; the limit is 2000`},
		"long vector in R": {"cbind(c(" + strings.Repeat("1,", many/8) + "1))", "limit of actions"},
		"endless tuple":    {"('a'," + strings.Repeat("1,", many), "2000 actions"},
		"keys in JSON":     {`{"a":{` + keys.String() + `"z":1},"b":{"z":1}}`, "2000 actions"},
		"fields in JSON":   {`[{` + keys.String() + `"z":1}]`, "2000 actions"},
		"array in JSON":    {`{"a":[[` + strings.Repeat("1,", many) + "1]]}", "2000 actions"},
		"wide HTML":        {"<table><tr>" + strings.Repeat("<td>1", many/8) + "</table>", "2000 actions"},
		"spans in HTML":    {"<table><tr><td colspan=99999999999>1</table>", "2000 actions"},
		"tables in HTML":   {"<tr>" + strings.Repeat("<table>", many), "limit of 1000"},
		"wide .npy":        {string(npyOf("|u1", "1, 1048576", false, make([]byte, many))), "2000 actions"},
		"long .npy":        {string(npyOf("|u1", "1048576, 1", false, make([]byte, many))), "2000 actions"},
		"hollow .npy":      {string(npyOf("<f8", "2000, 99999999999999999999", false, 1.0)), "cut short"},
		"wide JSON":        {players + `"payoffs":[[` + strings.Repeat("1,", many), "limit of 2000"},
		"long JSON":        {players + `"payoffs":[` + strings.Repeat("[1],", many), "limit of 2000"},
		"long title":       {players + `"title":"` + strings.Repeat("x", 10_001) + `"}`, "limit of 10000"},
		"long label":       {",a\n" + strings.Repeat("x", 201) + ",1", "limit of 200"},
		"huge .nfg":        {`NFG 1 R "" {"" ""} {1000000000 99999999999999999999} 1 -1`, "limit of 2000"},
		"hollow .nfg":      {`NFG 1 R "" {"" ""} {2000 2000} 1 -1`, "too few entries"},
		"inflating link":   {linkOf(io.LimitReader(zeros{}, format.MaxBytes+1)), "once inflated, is over the limit of 256 MB"},
	} {
		t.Run(name, func(t *testing.T) {
			data := []byte(c.input)
			var err error
			if size := allocated(func() { _, err = format.Read(data) }); size > 16<<20 {
				t.Errorf("allocated %d MB", size>>20)
			}
			wantRefusal(t, err, c.cause)
		})
	}
}

func zipped(name string, content io.Reader) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	part, _ := archive.Create(name)
	_, _ = io.Copy(part, content)
	_ = archive.Close()
	return data.Bytes()
}

func TestCheckWorkbook(t *testing.T) {
	whole := zipped("xl/workbook.xml", io.LimitReader(zeros{}, 1<<20))
	if err := format.CheckWorkbook(whole); err != nil || !format.IsWorkbook(whole) {
		t.Fatalf("a whole workbook was refused: %v", err)
	}
	declaring := func(field int, value uint32) []byte {
		data := bytes.Clone(whole)
		binary.LittleEndian.PutUint32(data[bytes.LastIndex(data, []byte("PK\x01\x02"))+field:], value)
		return data
	}
	const sumField, sizeField = 16, 24
	wantRefusal(t, format.CheckWorkbook(declaring(sizeField, format.MaxBytes+1)), "once inflated, is over the limit of 256 MB")
	wantRefusal(t, format.CheckWorkbook(declaring(sizeField, 10)), "damaged")
	wantRefusal(t, format.CheckWorkbook(declaring(sumField, 0)), "damaged")
	wantRefusal(t, format.CheckWorkbook(whole[:len(whole)-1]), "cut short")
	wantRefusal(t, format.CheckWorkbook(zipped("content.xml", strings.NewReader("x"))), "not an .xlsx workbook")
}

// BenchmarkRead shows that the bytes read a second do not fall with the size, and that
// all that the largest game allocates (B/op) fits in 500 MB beside its file.
func BenchmarkRead(b *testing.B) {
	for _, size := range []struct {
		name    string
		actions int
	}{{"200", 200}, {"2000", 2000}} {
		for _, as := range []string{"json", "csv", "nfg"} {
			b.Run(as+"/"+size.name, func(b *testing.B) {
				spec, err := gallery.Generate("random", size.actions, 1)
				if err != nil {
					b.Fatal(err)
				}
				text, _ := mustWrite(b, spec, as)
				data := []byte(text)
				b.SetBytes(int64(len(data)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := format.Read(data); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
