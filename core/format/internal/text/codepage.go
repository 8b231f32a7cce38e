//go:build !js

package text

import "golang.org/x/text/encoding/htmlindex"

// fromCodePage decodes by a label of the WHATWG Encoding Standard. Bytes that mean nothing become U+FFFD.
func fromCodePage(data []byte, label string) (text string, known bool) {
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return "", false
	}
	decoded, err := encoding.NewDecoder().Bytes(data)
	return string(decoded), err == nil
}
