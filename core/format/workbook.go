package format

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
)

// Only as much of the zip format is read here as the size check needs; archive/zip would not fit the WebAssembly.
const (
	zipFileMark      = "PK\x03\x04"
	zipEntryMark     = "PK\x01\x02"
	zipEndMark       = "PK\x05\x06"
	zip64EndMark     = "PK\x06\x06"
	zipFileLength    = 30
	zipEntryLength   = 46
	zipEndLength     = 22
	zip64EndLength   = 56
	zipSeeExtra      = 0xFFFFFFFF // the value is in a zip64 record
	zipStored        = 0
	maxWorkbookParts = 10_000
)

var errDamagedWorkbook = errors.New("the workbook is cut short or damaged")

// IsWorkbook reports whether data starts as an .xlsx file does.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte(zipFileMark)) }

// CheckWorkbook refuses what is not a whole .xlsx file, or inflates to more than MaxBytes.
// It believes no declared size, and keeps nothing of what it inflates.
func CheckWorkbook(data []byte) error {
	if err := checkSize("the workbook", len(data)); err != nil {
		return err
	}
	parts, err := zipParts(data)
	if err != nil {
		return err
	}
	var declared, packed uint64
	isWorkbook := false
	for _, part := range parts {
		declared += min(part.size, MaxBytes+1)
		packed += uint64(len(part.content))
		isWorkbook = isWorkbook || bytes.HasSuffix(part.name, []byte(".xml")) && bytes.Contains(part.name, []byte("workbook"))
	}
	if err := checkSize("the workbook, once inflated,", int(min(declared, MaxBytes+1))); err != nil {
		return err
	}
	if !isWorkbook {
		return errors.New("this archive is not an .xlsx workbook; save the table as .xlsx or CSV")
	}
	if packed > uint64(len(data)) { // parts overlap
		return errDamagedWorkbook
	}
	for _, part := range parts {
		size, sum := len(part.content), crc32.NewIEEE()
		if part.stored || size == 0 {
			sum.Write(part.content)
		} else {
			size, err = inflate(sum, part.content, int(part.size))
		}
		if err != nil || uint64(size) != part.size || uint64(sum.Sum32()) != part.sum {
			return errDamagedWorkbook
		}
	}
	return nil
}

type zipPart struct {
	name, content []byte
	size, sum     uint64 // as declared
	stored        bool
}

// zipRecord returns the data from an offset on, if a record with the mark and length is there.
func zipRecord(data []byte, offset uint64, mark string, length int) []byte {
	if offset > uint64(len(data)) || len(data[offset:]) < length || !bytes.HasPrefix(data[offset:], []byte(mark)) {
		return nil
	}
	return data[offset:]
}

func le16(b []byte) uint64 { return uint64(binary.LittleEndian.Uint16(b)) }
func le32(b []byte) uint64 { return uint64(binary.LittleEndian.Uint32(b)) }

func zipParts(data []byte) (parts []zipPart, err error) {
	end := zipRecord(data, uint64(bytes.LastIndex(data, []byte(zipEndMark))), zipEndMark, zipEndLength)
	if end == nil {
		return nil, errDamagedWorkbook
	}
	offset := le32(end[16:])
	if offset == zipSeeExtra {
		if end = zipRecord(data, uint64(bytes.LastIndex(data, []byte(zip64EndMark))), zip64EndMark, zip64EndLength); end == nil {
			return nil, errDamagedWorkbook
		}
		offset = binary.LittleEndian.Uint64(end[48:])
	}
	for {
		entry := zipRecord(data, offset, zipEntryMark, zipEntryLength)
		if entry == nil {
			return parts, nil
		}
		if len(parts) == maxWorkbookParts {
			return nil, errors.New("the workbook has more parts than the limit of 10000")
		}
		part, length, ok := readZipEntry(data, entry)
		if !ok {
			return nil, errDamagedWorkbook
		}
		parts, offset = append(parts, part), offset+length
	}
}

func readZipEntry(data, entry []byte) (part zipPart, length uint64, ok bool) {
	nameEnd := zipEntryLength + le16(entry[28:])
	extraEnd := nameEnd + le16(entry[30:])
	if extraEnd > uint64(len(entry)) {
		return part, 0, false
	}
	size, packed, offset := le32(entry[24:]), le32(entry[20:]), le32(entry[42:])
	wide := zip64Values(entry[nameEnd:extraEnd])
	for _, field := range [...]*uint64{&size, &packed, &offset} {
		if *field == zipSeeExtra && len(wide) >= 8 {
			*field, wide = binary.LittleEndian.Uint64(wide), wide[8:]
		}
	}
	file := zipRecord(data, offset, zipFileMark, zipFileLength)
	if file == nil {
		return part, 0, false
	}
	start := zipFileLength + le16(file[26:]) + le16(file[28:])
	if packed > uint64(len(file)) || start+packed > uint64(len(file)) {
		return part, 0, false
	}
	part = zipPart{entry[zipEntryLength:nameEnd], file[start : start+packed], size, le32(entry[16:]), le16(entry[10:]) == zipStored}
	return part, extraEnd + le16(entry[32:]), true
}

func zip64Values(extra []byte) []byte {
	const zip64Tag = 1
	for len(extra) >= 4 {
		end := min(4+le16(extra[2:]), uint64(len(extra)))
		if le16(extra) == zip64Tag {
			return extra[4:end]
		}
		extra = extra[end:]
	}
	return nil
}
