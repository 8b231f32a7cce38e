package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// longLink is the length past which chat and mail programs start to cut links.
const longLink = 8000

func newLinkCommand() *cobra.Command {
	var base *baseURL
	var embed bool
	cmd := &cobra.Command{
		Use:   "link FILE",
		Short: "Print a link that opens a game in the playground",
		Long: `Print a link that opens a game in the playground. The game is in the part after
the #, which browsers send to no server. Any command takes a link as its FILE.`,
		Example: "  gsas link game.json --base https://example.org/gsas/",
		Args:    wantArgs("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := readInput(cmd, args[0])
			if err != nil {
				return err
			}
			link := linkTo(in)
			if cmd.Flags().Changed("embed") {
				link.Embed = embed
			}
			address, err := base.address(link)
			if err != nil {
				return err
			}
			if len(address) > longLink {
				printWarnings(cmd, []string{fmt.Sprintf("the link has %d characters, and some programs cut those past %d; the file is safer to send", len(address), longLink)})
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), address)
			return err
		},
	}
	base = addBaseFlag(cmd)
	cmd.Flags().BoolVar(&embed, "embed", false, "open with the panels hidden, for an iframe")
	addInputFlags(cmd)
	return cmd
}

// A baseURL is a flag that takes the playground's address.
type baseURL string

func addBaseFlag(cmd *cobra.Command) *baseURL {
	base := baseURL("http://127.0.0.1:8080/")
	cmd.Flags().Var(&base, "base", "the `URL` of the playground, for the link")
	return &base
}

func (b *baseURL) String() string { return string(*b) }
func (b *baseURL) Type() string   { return "string" }

func (b *baseURL) Set(text string) error {
	if text, _, _ = strings.Cut(text, "#"); text != "" && !format.IsLink(text) {
		return errors.New("it must start with http://, https:// or file://")
	}
	*b = baseURL(text)
	return nil
}

func (b *baseURL) address(link format.Link) (string, error) {
	fragment, err := format.EncodeLink(link)
	return string(*b) + "#" + fragment, err
}

// linkTo keeps the settings of a game that came as a link. An edited example travels whole, so that older copies open it.
func linkTo(in *format.Imported) (link format.Link) {
	if in.Link != nil {
		link = *in.Link
	}
	link.Spec, link.Origin, link.EditedFrom = in.Spec, originOf(in.Spec), nil
	return link
}

// originOf returns the example or generated game that s is an unedited copy of, or nil.
// The title only suggests where to look.
func originOf(s *game.Spec) *gallery.Origin {
	var candidates []gallery.Origin
	for _, example := range gallery.Examples() {
		if example.Title == s.Title {
			candidates = append(candidates, gallery.Origin{Name: example.Name})
		}
	}
	seed, _ := strconv.ParseUint(s.Title[strings.LastIndexByte(s.Title, ' ')+1:], 10, 64) // 0 if the title ends in none
	for _, family := range gallery.Families() {
		if strings.HasPrefix(s.Title, family.Title) {
			candidates = append(candidates, gallery.Origin{Name: family.Name, Size: len(s.Payoffs), Seed: seed})
		}
	}
	for _, origin := range candidates {
		if original, err := origin.Spec(); err == nil && sameGameFile(original, s) {
			return &origin
		}
	}
	return nil
}

func sameGameFile(a, b *game.Spec) bool {
	digestA, digestB := sha256.New(), sha256.New()
	_, errA := format.Write(digestA, a, "json")
	_, errB := format.Write(digestB, b, "json")
	return errA == nil && errB == nil && bytes.Equal(digestA.Sum(nil), digestB.Sum(nil))
}
