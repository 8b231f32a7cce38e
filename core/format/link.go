package format

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// A fragment is "vN.DATA.SUM", where N is the version of the game's file. DATA is the base64url of a deflated line of JSON,
// a linkHeader, followed by the game file unless the game travels by name. SUM is
// the CRC-32 of all before it, in hexadecimal, so a link never ends in punctuation
// that a chat program would drop. Only the "vN." is promised for later versions.
func linkVersion(l Link) string {
	spec := l.Spec
	if l.Origin != nil {
		if spec = nil; l.Origin.Size == 0 { // a family's game may be large, and is of version 1
			spec, _ = l.Origin.Spec()
		}
	}
	if spec == nil {
		return "v1"
	}
	return "v" + strconv.Itoa(spec.Version())
}

// maxLinkHeader is far more than settings and a view need.
const maxLinkHeader = 1 << 16

// quickLinkCells is the size of game past which a link is too long to share anyway, and is packed for speed.
const quickLinkCells = 10_000

var errDamagedLink = errors.New("the link is cut short or damaged; copy the whole of it again, or ask for the game as a file")

// A Link is what a share link holds.
type Link struct {
	Spec     *game.Spec
	Origin   *gallery.Origin // if set, the game travels by name and Spec is not written
	Settings json.RawMessage // solve.Options as a JSON object, the seed included
	View     string
	Embed    bool
}

type linkHeader struct {
	Origin   *gallery.Origin `json:"origin,omitempty"`
	Settings json.RawMessage `json:"settings,omitempty"`
	View     string          `json:"view,omitempty"`
	Embed    bool            `json:"embed,omitempty"`
}

// EncodeLink returns a link's fragment, without the "#".
func EncodeLink(l Link) (fragment string, err error) {
	header, err := json.Marshal(linkHeader{l.Origin, l.Settings, l.View, l.Embed})
	if err != nil {
		return "", fmt.Errorf("the link's settings: %w", err)
	}
	if len(header) > maxLinkHeader {
		return "", fmt.Errorf("the link's settings are over the limit of %d bytes", maxLinkHeader)
	}
	payload, level := bytes.NewBuffer(append(header, '\n')), flate.BestCompression
	if l.Origin == nil {
		if _, _, err := l.Spec.BuildSituations(); err != nil {
			return "", err
		}
		w := text.NewWriter(payload)
		gamefile.Write(w, l.Spec)
		if err := errors.Join(w.Flush(), checkSize("the link, once inflated,", payload.Len())); err != nil {
			return "", err
		}
		if len(l.Spec.Payoffs)*len(l.Spec.Payoffs[0]) > quickLinkCells {
			level = flate.BestSpeed
		}
	}
	var packed bytes.Buffer
	deflater, _ := flate.NewWriter(&packed, level) // fails only for an unknown level
	if _, err := payload.WriteTo(deflater); err != nil {
		return "", err
	}
	if err := deflater.Close(); err != nil {
		return "", err
	}
	return sealed(linkVersion(l) + "." + base64.RawURLEncoding.EncodeToString(packed.Bytes())), nil
}

func sealed(body string) string {
	return fmt.Sprintf("%s.%08x", body, crc32.ChecksumIEEE([]byte(body)))
}

// IsLink reports whether text is meant as a share link, whole or not: an address or a fragment.
func IsLink(text string) bool {
	text = strings.TrimSpace(text)
	_, versioned := fragmentVersion(text[strings.LastIndexByte(text, '#')+1:])
	for _, scheme := range [...]string{"http://", "https://", "file://"} {
		if strings.HasPrefix(text, scheme) {
			return !strings.ContainsAny(text, "\r\n") || versioned
		}
	}
	if strings.ContainsAny(text, " ,;\t\r\n") {
		return false
	}
	return versioned && (strings.Contains(text, "#") || len(text) > len("v1.draft.backup.json")) // not a file's name
}

func fragmentVersion(fragment string) (version string, ok bool) {
	version, _, found := strings.Cut(fragment, ".")
	return version, found && strings.HasPrefix(version, "v") && numeral.IsDigits(version[1:])
}

// DecodeLink reads a whole address or just its fragment. The result's Spec is always set, and valid.
func DecodeLink(urlOrFragment string) (*Link, error) {
	link, _, err := decodeLink(urlOrFragment)
	return link, err
}

func decodeLink(address string) (link *Link, warnings []string, err error) {
	payload, err := unpackLink(address)
	if err != nil {
		return nil, nil, err
	}
	line, file, _ := strings.Cut(payload, "\n")
	var header linkHeader
	if len(line) > maxLinkHeader || json.Unmarshal([]byte(line), &header) != nil {
		return nil, nil, errDamagedLink
	}
	link = &Link{Origin: header.Origin, Settings: header.Settings, View: header.View, Embed: header.Embed}
	if link.Origin != nil {
		link.Spec, err = link.Origin.Spec()
	} else {
		link.Spec, err = gamefile.Read(strings.ToValidUTF8(file, "\uFFFD"))
	}
	if err == nil {
		_, warnings, err = link.Spec.BuildSituations()
	}
	if err != nil {
		return nil, nil, fmt.Errorf("the link's game: %w", err)
	}
	return link, warnings, nil
}

func unpackLink(address string) (payload string, err error) {
	if err := checkSize("the link", len(address)); err != nil {
		return "", err
	}
	hash := strings.LastIndexByte(address, '#')
	fragment := strings.Map(dropSpace, address[hash+1:]) // mail programs break long links into lines
	version, ok := fragmentVersion(fragment)
	switch number, _ := strconv.Atoi(strings.TrimPrefix(version, "v")); {
	case fragment == "" || !ok && hash < 0 && strings.Contains(address, "/"):
		return "", errors.New("the link holds no game: the part after its # is missing, so it may be cut short")
	case !ok:
		return "", errDamagedLink
	case number < 1 || number > gamefile.Latest:
		return "", fmt.Errorf("the link has version %.20s, and only versions up to %d are known; it is damaged or needs a newer program", version[1:], gamefile.Latest)
	}
	body := fragment[:strings.LastIndexByte(fragment, '.')]
	packed, err := base64.RawURLEncoding.DecodeString(strings.TrimPrefix(body, version+"."))
	if err != nil || sealed(body) != fragment {
		return "", errDamagedLink
	}
	size, err := inflate(io.Discard, packed, MaxBytes) // measured before it is kept
	if err != nil {
		return "", errDamagedLink
	}
	if err := checkSize("the link, once inflated,", size); err != nil {
		return "", err
	}
	var out strings.Builder
	out.Grow(size)
	_, err = inflate(&out, packed, size)
	return out.String(), err
}

func dropSpace(r rune) rune {
	if r <= ' ' {
		return -1
	}
	return r
}

// inflate unpacks a deflate stream and returns its size. It stops just past limit.
func inflate(w io.Writer, packed []byte, limit int) (int, error) {
	size, err := io.Copy(w, io.LimitReader(flate.NewReader(bytes.NewReader(packed)), int64(limit)+1))
	return int(size), err
}
