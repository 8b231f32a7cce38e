package engine

import (
	"fmt"

	"github.com/gsas-playground/gsas/core/format"
)

// A Deck is format.Deck as the page holds it.
type Deck struct {
	Title  string  `json:"title"`
	Scenes []Scene `json:"scenes"`
}

// A Scene's game and view are a link's fragment, so the page enters it as it opens any link.
type Scene struct {
	Title   string `json:"title"`
	Caption string `json:"caption"`
	Link    string `json:"link"`
}

// readDeck returns nil for a file or a link that is not meant as a deck.
func (s *Session) readDeck(none) (*Deck, error) {
	src := string(s.in)
	if !format.IsDeck(src) {
		return nil, nil
	}
	read, err := format.DecodeDeck(src)
	if err != nil {
		return nil, err
	}
	deck := &Deck{Title: read.Title}
	for k, scene := range read.Scenes {
		link, err := format.EncodeLink(scene.Link)
		if err != nil {
			return nil, fmt.Errorf("scene %d: %w", k+1, err)
		}
		deck.Scenes = append(deck.Scenes, Scene{scene.Title, scene.Caption, link})
	}
	return deck, nil
}

// writeDeck returns the link's fragment, and the file as bytes.
func (s *Session) writeDeck(d Deck) (fragment string, err error) {
	deck := format.Deck{Title: d.Title}
	for k, scene := range d.Scenes {
		link, err := format.DecodeLink(scene.Link)
		if err != nil {
			return "", fmt.Errorf("scene %d: %w", k+1, err)
		}
		deck.Scenes = append(deck.Scenes, format.Scene{Title: scene.Title, Caption: scene.Caption, Link: *link})
	}
	s.out, fragment, err = format.EncodeDeck(deck)
	return fragment, err
}
