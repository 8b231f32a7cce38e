package text

import "github.com/hack-pad/safejs"

// fromCodePage asks the browser, which follows the same standard as golang.org/x/text, whose tables are too large to download.
func fromCodePage(data []byte, label string) (text string, known bool) {
	text, err := decodeInBrowser(data, label)
	return text, err == nil
}

func decodeInBrowser(data []byte, label string) (string, error) {
	decoder, err := construct("TextDecoder", label)
	if err != nil {
		return "", err
	}
	array, err := construct("Uint8Array", len(data))
	if err != nil {
		return "", err
	}
	if _, err := safejs.CopyBytesToJS(array, data); err != nil {
		return "", err
	}
	text, err := decoder.Call("decode", array)
	if err != nil {
		return "", err
	}
	return text.String()
}

func construct(class string, argument any) (safejs.Value, error) {
	constructor, err := safejs.Global().Get(class)
	if err != nil {
		return safejs.Value{}, err
	}
	return constructor.New(argument)
}
