// Package text turns a file's bytes into text, and finds lines and places in it.
package text

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"
)

// windows1252 holds bytes 0x80 to 0x9F, where the code page departs from Latin-1.
const windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"

// longestAccentRun is how many accented letters in a row Western European words have at most.
const longestAccentRun = 3

var binaryKinds = [...]struct{ start, advice string }{
	{"PK\x03\x04", "a workbook or a zip archive; open it as a file, or save it as CSV"},
	{"\xD0\xCF\x11\xE0", "an old (.xls) or password-protected Office file; save it as .xlsx or CSV"},
	{"\x1F\x8B", "a gzip archive; unpack it first"},
	{"%PDF-", "a PDF document; copy the table out of it"},
	{"\x89PNG", "a picture; the numbers are needed as text"},
	{"\xFF\xD8\xFF", "a picture; the numbers are needed as text"},
	{"\x93NUMPY", "a binary NumPy file; write it with numpy.savetxt"},
	{"MATLAB 5.0 MAT", "a binary MATLAB file; write it with writematrix"},
	{"{\\rtf", "a rich-text document; save it as plain text"},
	{"\xFF\xFE\x00\x00", "UTF-32 text; save it as UTF-8"},
	{"\x00\x00\xFE\xFF", "UTF-32 text; save it as UTF-8"},
}

// Decode reads UTF-8, UTF-16 or Windows-1252, and warns when it had to guess.
// To keep a large file in memory only once, the text may share data's bytes:
// whatever outlives the reading must be cloned.
func Decode(data []byte) (text string, warnings []string, err error) {
	text = unsafe.String(unsafe.SliceData(data), len(data))
	for _, kind := range binaryKinds {
		if strings.HasPrefix(text, kind.start) {
			return "", nil, errors.New("this is " + kind.advice)
		}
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
	upper, first, run := []rune(windows1252), -1, 0
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if r < utf8.RuneSelf {
			run = 0
		} else if size == 1 {
			if r = rune(text[at]); r < 0xA0 {
				r = upper[r-0x80]
			}
			if first < 0 {
				first = at
			}
			if r != '\u00a0' {
				run++
			}
			if run > longestAccentRun || r < 0xA0 {
				return "", nil, fmt.Errorf("line %d: the encoding is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8", LineOf(text, at))
			}
		}
		out.WriteRune(r)
		at += size
	}
	warning := fmt.Sprintf("line %d is not UTF-8, so the encoding was taken to be Windows-1252; if names look wrong, save the file as UTF-8", LineOf(text, first))
	return out.String(), []string{warning}, nil
}
