// Package text turns a file's bytes into text, and finds lines and places in it.
package text

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"github.com/gsas-playground/gsas/core/format/reading"
)

// windows1252 holds bytes 0x80 to 0x9F, where the code page departs from Latin-1.
const windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"

const pickle = "a Python pickle, which only Python can open; save the table with to_csv or numpy.save"

var otherKinds = [...]struct{ start, advice string }{
	{"PK\x03\x04", "a workbook or a zip archive; open it as a file, or save it as CSV"},
	{"\xD0\xCF\x11\xE0", "an old (.xls) or password-protected Office file; save it as .xlsx or CSV"},
	{"\x1F\x8B", "a gzip archive; unpack it first"},
	{"%PDF-", "a PDF document; copy the table out of it"},
	{"\x89PNG", "a picture; the numbers are needed as text"},
	{"\xFF\xD8\xFF", "a picture; the numbers are needed as text"},
	{"\x93NUMPY", "a binary NumPy file; write it with numpy.savetxt"},
	{"MATLAB 5.0 MAT", "a binary MATLAB file; write it with writematrix"},
	{"\x80\x02", pickle}, {"\x80\x03", pickle}, {"\x80\x04", pickle}, {"\x80\x05", pickle}, {"(lp0\n", pickle}, {"(dp0\n", pickle},
	{"cnumpy.", pickle}, {"ccopy_reg\n", pickle},
	{"PAR1", "a Parquet file; save the table as CSV"},
	{"\x89HDF", "an HDF5 file; save the table as CSV"},
	{"SQLite format 3", "an SQLite database; save the table as CSV"},
	{"{\\rtf", "a rich-text document; save it as plain text"},
	{"\xFF\xFE\x00\x00", "UTF-32 text; save it as UTF-8"},
	{"\x00\x00\xFE\xFF", "UTF-32 text; save it as UTF-8"},
}

// Decode reads text in the named encoding, or else in UTF-8, UTF-16 or Windows-1252. It warns when it had to guess.
// To keep a large file in memory only once, the text may share data's bytes:
// whatever outlives the reading must be cloned.
func Decode(data []byte, encoding string) (text string, warnings []string, err error) {
	text = unsafe.String(unsafe.SliceData(data), len(data))
	for _, kind := range otherKinds {
		if strings.HasPrefix(text, kind.start) {
			return "", nil, errors.New("this is " + kind.advice)
		}
	}
	if marked := strings.HasPrefix(text, "\uFEFF") || strings.HasPrefix(text, "\xFF\xFE") || strings.HasPrefix(text, "\xFE\xFF"); encoding != "" && !marked {
		text, err = decodeAs(data, encoding)
		return text, nil, err
	}
	if order := utf16Order(data); order != nil {
		text, err = fromUTF16(data, order)
		return strings.TrimPrefix(text, "\uFEFF"), nil, err
	}
	if text = strings.TrimPrefix(text, "\uFEFF"); utf8.ValidString(text) {
		return text, nil, nil
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", nil, errors.New("this is a binary file, not text")
	}
	return fromWindows1252(text)
}

// decodeAs also takes the names that Python and Windows give the code pages of East Asia.
func decodeAs(data []byte, encoding string) (string, error) {
	label := strings.NewReplacer("cp932", "shift_jis", "cp936", "gbk", "cp949", "euc-kr", "cp950", "big5", "latin-1", "latin1", "euc_", "euc-", "-sig", "").Replace(strings.ToLower(encoding))
	text, known := fromCodePage(data, label)
	if !known {
		return "", badEncoding(0, fmt.Sprintf("--encoding: %.40q is not known; some that are: %s", encoding, strings.Join(reading.Encodings(), ", ")))
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		line := LineOf(text, at)
		return "", badEncoding(line, fmt.Sprintf("line %d: the text is not in the encoding %.40q; give another --encoding", line, encoding))
	}
	return text, nil
}

// EncodingChoice offers the common encodings.
func EncodingChoice() reading.Choice {
	return reading.Choice{Option: "encoding", Candidates: reading.Encodings()}
}

func badEncoding(line int, message string) error {
	return &reading.Error{Message: message, Line: line, Summary: reading.Summary{Choices: []reading.Choice{EncodingChoice()}}}
}

func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case data[0] == 0xFF && data[1] == 0xFE:
		return binary.LittleEndian
	case data[0] == 0xFE && data[1] == 0xFF:
		return binary.BigEndian
	case data[0] != 0 && data[1] == 0: // with no mark, the first character is taken to be Latin
		return binary.LittleEndian
	case data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) (string, error) {
	if len(data)%2 != 0 {
		return "", errors.New("this is a binary file, or UTF-16 text that was cut short")
	}
	var out strings.Builder
	out.Grow(len(data)/2 + len(data)/64)
	for at := 0; at < len(data); at += 2 {
		r := rune(order.Uint16(data[at:]))
		if utf16.IsSurrogate(r) && at+2 < len(data) {
			at += 2
			r = utf16.DecodeRune(r, rune(order.Uint16(data[at:])))
			if r == utf8.RuneError {
				return "", fmt.Errorf("line %d: the UTF-16 text is damaged", LineOf(out.String(), out.Len()))
			}
		}
		out.WriteRune(r)
	}
	return out.String(), nil
}

// fromWindows1252 keeps what is valid UTF-8, as in a file that two editors have saved.
func fromWindows1252(text string) (string, []string, error) {
	var out strings.Builder
	out.Grow(len(text) + len(text)/64)
	upper, first := []rune(windows1252), -1
	var run []rune // the characters outside UTF-8 that end here
	for at := 0; at <= len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		foreign := r == utf8.RuneError && size == 1
		if foreign {
			if r = rune(text[at]); r < 0xA0 {
				r = upper[r-0x80]
			}
			if first < 0 {
				first = at
			}
		}
		if foreign && r != '\u00a0' && len(run) <= longestAccentRun {
			run = append(run, r)
		} else if start := at - len(run); len(run) > 0 {
			if !isWestern(run, start > 0 && isLetter(rune(text[start-1])), isLetter(r)) {
				line := LineOf(text, at)
				return "", nil, badEncoding(line, fmt.Sprintf("line %d: the encoding is not UTF-8, UTF-16 or Windows-1252; "+
					"name it, as in --encoding shift_jis, gbk or windows-1251, or save the file as UTF-8", line))
			}
			run = run[:0]
		}
		if size > 0 {
			out.WriteRune(r)
		}
		at += max(size, 1)
	}
	warning := fmt.Sprintf("line %d is not UTF-8, so the encoding was taken to be Windows-1252; if names look wrong, give --encoding", LineOf(text, first))
	return out.String(), []string{warning}, nil
}

// longestAccentRun is how many accented letters in a row Western European words have at most.
const longestAccentRun = 3

func isLetter(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }

// isWestern tells accents, which come a few at a time beside plain letters, from the bytes of other
// scripts, which make whole words and rare signs. It is told whether plain letters stand before and after.
func isWestern(run []rune, before, after bool) bool {
	const quotes, rare = "‘’“”„«»…¿¡", "‚ƒ†‡ˆ‰‹›˜¤¦¨¬¯¸"
	letters, signs := 0, 0
	for k, r := range run {
		switch {
		case r < 0xA0 || strings.ContainsRune(rare, r):
			return false
		case unicode.IsLetter(r):
			if letters++; k > 0 && unicode.IsUpper(r) && unicode.IsLower(run[k-1]) {
				return false
			}
		case !strings.ContainsRune(quotes, r):
			signs++
		}
	}
	return len(run) == 1 || len(run) <= longestAccentRun && (signs == 0 || letters == 0 && !after || letters == 1 && strings.ContainsAny(string(run), "–—®™°²")) &&
		(before || after || letters == 0 && strings.ContainsAny(string(run), "€£$–"))
}
