package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// Edits are a JSON merge patch (RFC 7386) of a gallery game's file, with one addition: an object
// that meets an array changes its items, whose places are the keys.

const (
	maxEditedSize = 200                 // actions of a generated game, whose file is held as a tree
	maxEditBytes  = shortLinkHeader / 2 // the settings need room beside them
	maxEditedFile = 4 << 20             // bytes of a game file worth comparing
)

// editsOf returns what turns origin's game into file, or nil if the file itself is the better thing to send.
func editsOf(origin *gallery.Origin, file []byte) json.RawMessage {
	if origin == nil || len(file) > maxEditedFile {
		return nil
	}
	before, err := originalTree(origin)
	if err != nil {
		return nil
	}
	patch, _ := difference(before, treeOf(file))
	edits, err := json.Marshal(patch)
	if err != nil || len(edits) > min(maxEditBytes, len(file)/2) {
		return nil
	}
	return edits
}

func edited(origin *gallery.Origin, edits json.RawMessage) (*game.Spec, error) {
	if origin == nil {
		return nil, errors.New("it has edits, and no origin to make them to")
	}
	tree, err := originalTree(origin)
	if err == nil {
		tree, err = patched(tree, treeOf(edits))
	}
	if err != nil {
		return nil, err
	}
	file, err := json.Marshal(tree)
	if err != nil {
		return nil, err
	}
	return gamefile.Read(string(file))
}

func originalTree(origin *gallery.Origin) (any, error) {
	if origin.Size > maxEditedSize {
		return nil, fmt.Errorf("edits apply to games of up to %d actions", maxEditedSize)
	}
	spec, err := origin.Spec()
	if err != nil {
		return nil, err
	}
	return treeOf(gameFile(spec)), nil
}

// treeOf takes valid JSON, and keeps the spelling of its numbers.
func treeOf(encoded []byte) (tree any) {
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	_ = decoder.Decode(&tree)
	return tree
}

// difference returns the patch that turns one tree into another, and whether there is none.
func difference(before, after any) (patch any, same bool) {
	changes := map[string]any{}
	compare := func(key string, was, is any) {
		if change, same := difference(was, is); !same {
			changes[key] = change
		}
	}
	switch after := after.(type) {
	case map[string]any:
		before, wasObject := before.(map[string]any)
		for key, is := range after {
			compare(key, before[key], is)
		}
		for key := range before {
			if _, kept := after[key]; !kept {
				changes[key] = nil
			}
		}
		return changes, wasObject && len(changes) == 0
	case []any:
		before, wasList := before.([]any)
		if !wasList || len(before) != len(after) {
			return after, false
		}
		for k := range after {
			compare(strconv.Itoa(k), before[k], after[k])
		}
		return changes, len(changes) == 0
	}
	return after, before == after // after is no map or list, so they can be compared
}

func patched(tree, patch any) (_ any, err error) {
	changes, isObject := patch.(map[string]any)
	if !isObject {
		return patch, nil
	}
	if items, isArray := tree.([]any); isArray {
		for key, change := range changes {
			k, err := strconv.Atoi(key)
			if err != nil || k < 0 || k >= len(items) || key != strconv.Itoa(k) {
				return nil, fmt.Errorf("an edit names item %.20q of a list of %d", key, len(items))
			}
			if items[k], err = patched(items[k], change); err != nil {
				return nil, err
			}
		}
		return items, nil
	}
	object, isObject := tree.(map[string]any)
	if !isObject {
		object = map[string]any{}
	}
	for key, change := range changes {
		if change == nil {
			delete(object, key)
		} else if object[key], err = patched(object[key], change); err != nil {
			return nil, err
		}
	}
	return object, nil
}
