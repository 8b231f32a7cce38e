package format_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
)

// npyOf writes version 1 of the format, or for Fortran's order version 2.
func npyOf(kind, shape string, fortran bool, numbers any) []byte {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': (%s), }   \n", kind, shape)
	data := binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header)))
	if fortran {
		header = strings.Replace(header, "False", "True ", 1)
		data = binary.LittleEndian.AppendUint32([]byte("\x93NUMPY\x02\x00"), uint32(len(header)))
	}
	var order binary.ByteOrder = binary.LittleEndian
	if kind[0] == '>' {
		order = binary.BigEndian
	}
	data, _ = binary.Append(append(data, header...), order, numbers)
	return data
}

var arrays = map[*sample][]byte{
	{game: "[[0.1 1.234 -1e-7] [4 5 6]]"}:     npyOf("<f8", "2, 3", false, []float64{0.1, 1.234, -1e-7, 4, 5, 6}),
	{game: "[[0.1 3 5] [2 4 6]]"}:             npyOf(">f4", "2L, 3L", true, []float32{0.1, 2, 3, 4, 5, 6}),
	{game: "[[1 -2.5 5.960464477539063e-8]]"}: npyOf("<f2", "1, 3", false, []uint16{0x3C00, 0xC100, 1}),
	{game: "[[-1 300]]"}:                      npyOf(">i2", "1, 2", false, []int16{-1, 300}),
	{game: "[[-9007199254740993] [1]]"}:       npyOf("<i8", "2, 1", false, []int64{-9007199254740993, 1}),
	{game: "[[255 0]]"}:                       npyOf("|u1", "1, 2", false, []uint8{255, 0}),
	{game: "[[1 2 3]]", warns: []string{"first axis", "second matrix", "first player's"}}: npyOf("|i1", "2, 1, 3", false, []int8{1, 2, 3, 3, 2, 1}),
	{game: "[[1 2 3]]", warns: []string{"last axis", "second matrix", "first player's"}}:  npyOf("|i1", "1, 3, 2", false, []int8{1, 3, 2, 2, 3, 1}),
	{refused: "array row 1, column 2"}:                                                    npyOf("<f8", "1, 2", false, []float64{1, math.Inf(1)}),
	{refused: "the shape [4]"}:                                                            npyOf("|i1", "4,", false, []int8{1, 2, 3, 4}),
	{refused: "holds objects"}:                                                            npyOf("|O", "2, 2", false, []byte("\x80\x04")),
	{refused: "cut short"}:                                                                npyOf("<f8", "2, 2", false, []float64{1, 2, 3}),
	{refused: "goes on after its array"}:                                                  npyOf("<f8", "1, 2", false, []float64{1, 2, 3}),
	{refused: "empty"}:                                                                    npyOf("<f8", "0, 2", false, []float64{}),
}

func TestNumPyFiles(t *testing.T) {
	for s, data := range arrays {
		in, err := format.Read(data)
		s.check(t, in, err)
	}
}

func FuzzNumPy(f *testing.F) {
	for _, data := range arrays {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if in, err := format.Read(data); err == nil {
			checkExports(t, in.Spec)
		}
	})
}

// BenchmarkSources shows that the time for a payoff does not grow with the size.
func BenchmarkSources(b *testing.B) {
	table := func(n int, start, row, cell, end string) []byte {
		data := []byte(start)
		for i := range n {
			data = fmt.Appendf(data, row, i)
			for j := range n {
				data = fmt.Appendf(data, cell, j)
			}
		}
		return append(data, end...)
	}
	for _, kind := range []struct {
		name string
		file func(n int) []byte
	}{
		{"json", func(n int) []byte { return table(n, `{"empty":{`, `},"row %d":{`, `"column %d":0.625,`, "}}") }},
		{"html", func(n int) []byte { return table(n, "<table>", "<tr><th>row %d</th>", "<td>%d.5</td>", "</table>") }},
		{"npy", func(n int) []byte { return npyOf("<f8", fmt.Sprint(n, ",", n), false, make([]float64, n*n)) }},
	} {
		for _, n := range []int{200, 2000} {
			b.Run(fmt.Sprint(kind.name, "/", n), func(b *testing.B) {
				data := kind.file(n)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := format.Read(data); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*n*n), "ns/payoff")
			})
		}
	}
}
